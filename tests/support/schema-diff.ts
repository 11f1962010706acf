// Compares a database with schema.prisma, using the WebAssembly build of Prisma's schema engine.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { PrismaPg } from '@prisma/adapter-pg';
import {
  bindMigrationAwareSqlAdapterFactory,
  ColumnTypeEnum,
  type SqlDriverAdapter,
  type SqlQuery,
} from '@prisma/driver-adapter-utils';
import * as engine from '@prisma/schema-engine-wasm/schema_engine_bg';

const CATALOG_CHAR_TYPE = 18;
const TEXT_TYPE = 25;

type Adapter = SqlDriverAdapter & { performIO(query: SqlQuery): Promise<{ fields?: { dataTypeID: number }[] }> };

function loadEngine() {
  const glue = createRequire(import.meta.url).resolve('@prisma/schema-engine-wasm/schema_engine_bg');
  const module = new WebAssembly.Module(readFileSync(glue.replace(/js$/, 'wasm')));
  const { exports } = new WebAssembly.Instance(module, { './schema_engine_bg.js': engine });
  engine.__wbg_set_wasm(exports);
  (exports.__wbindgen_start as () => void)();
  // Without this, a panic is a silent hang.
  Object.assign(globalThis, { PRISMA_WASM_PANIC_REGISTRY: { set_message: console.error } });
}

loadEngine();

/** The engine reads catalog columns of type "char", which the adapter refuses. */
function acceptCatalogChars(adapter: Adapter) {
  const performIO = adapter.performIO.bind(adapter);
  const queryRaw = adapter.queryRaw.bind(adapter);
  let isChar: boolean[] = [];
  adapter.performIO = async (query) => {
    const result = await performIO(query);
    isChar = (result.fields ?? []).map((field) => field.dataTypeID === CATALOG_CHAR_TYPE);
    for (const field of result.fields ?? []) if (field.dataTypeID === CATALOG_CHAR_TYPE) field.dataTypeID = TEXT_TYPE;
    return result;
  };
  adapter.queryRaw = async (query) => {
    const result = await queryRaw(query);
    const columnTypes = result.columnTypes.map((type, column) => (isChar[column] ? ColumnTypeEnum.Character : type));
    return { ...result, columnTypes };
  };
}

/** The SQL that takes the database at `url` to schema.prisma; empty when they agree. */
export async function schemaDiff(url: string): Promise<string> {
  const content = readFileSync(new URL('../../prisma/schema.prisma', import.meta.url), 'utf8');
  const factory = new PrismaPg({ connectionString: url, max: 1 });
  const adapter = await factory.connect();
  acceptCatalogChars(adapter as unknown as Adapter);
  factory.connect = () => Promise.resolve(adapter);
  try {
    const files = [{ path: 'schema.prisma', content }];
    const schemaEngine = await engine.SchemaEngine.new(
      { datamodels: [['schema.prisma', content]] },
      () => {},
      bindMigrationAwareSqlAdapterFactory(factory),
    );
    const { exitCode, stdout } = await schemaEngine.diff({
      from: { tag: 'schemaDatasource', files, configDir: '.' },
      to: { tag: 'schemaDatamodel', files },
      script: true,
      exitCode: true,
      filters: { externalTables: [], externalEnums: [] },
    });
    return exitCode === 0 ? '' : (stdout ?? '');
  } finally {
    await adapter.dispose();
  }
}
