import { z } from 'zod';
import { cancelSweep } from '../../../prisma/store/cancel-sweep.ts';
import { deleteSweep } from '../../../prisma/store/delete-sweep.ts';
import { pageSweeps } from '../../../prisma/store/page-sweeps.ts';
import { findSweep, loadSweep } from '../../run/sweep.ts';
import { describeStatus, describeSweep } from '../describe-sweep.ts';
import { jsonRoute, type Route } from '../route.ts';
import { pageQuery, sweepPath } from '../schemas/common.ts';
import { sweepDetail, sweepList, sweepStatus } from '../schemas/sweeps.ts';

export const sweepRoutes: readonly Route[] = [
  jsonRoute({
    method: 'get',
    url: '/sweeps',
    summary: 'List sweeps, the latest first',
    query: z.strictObject(pageQuery),
    response: sweepList,
    async handle({ query }, { database }) {
      const { total, sweeps } = await pageSweeps(database, query);
      return { total, sweeps: sweeps.map(describeStatus) };
    },
  }),
  jsonRoute({
    method: 'get',
    url: '/sweeps/{sweep}',
    summary: "Read a sweep's state, axes and kernels",
    path: sweepPath,
    response: sweepDetail,
    handle: async ({ path }, { database }) => describeSweep(await findSweep(database, path.sweep)),
  }),
  jsonRoute({
    method: 'post',
    url: '/sweeps/{sweep}/cancel',
    summary: 'Stop work on a sweep. Its results stay, and submitting it again resumes it',
    path: sweepPath,
    response: sweepStatus,
    async handle({ path }, { database }) {
      const { id } = await findSweep(database, path.sweep);
      await cancelSweep(database, id);
      return describeStatus(await loadSweep(database, id));
    },
  }),
  jsonRoute({
    method: 'delete',
    url: '/sweeps/{sweep}',
    summary: 'Delete a sweep. Its results stay, for other sweeps to reuse',
    path: sweepPath,
    response: sweepStatus.pick({ id: true, name: true }),
    async handle({ path }, { database }) {
      const { id, name } = await findSweep(database, path.sweep);
      await deleteSweep(database, id);
      return { id, name };
    },
  }),
];
