import { useEffect, useState } from 'preact/hooks';

/** A value that lives outside any component, and that components can follow. */
export class Observable<Value> extends EventTarget {
  private current: Value;

  constructor(value: Value) {
    super();
    this.current = value;
  }

  get value(): Value {
    return this.current;
  }

  set value(value: Value) {
    this.current = value;
    this.dispatchEvent(new Event('change'));
  }
}

export function useObservable<Value>(observable: Observable<Value>): Value {
  const [value, setValue] = useState(observable.value);
  useEffect(() => {
    const update = (): void => setValue(observable.value);
    update();
    observable.addEventListener('change', update);
    return () => observable.removeEventListener('change', update);
  }, [observable]);
  return value;
}
