-- CreateEnum
CREATE TYPE "PointStatus" AS ENUM ('pending', 'done', 'skipped', 'failed');

-- CreateTable
CREATE TABLE "Sweep" (
    "id" TEXT NOT NULL,
    "key" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "definition" TEXT NOT NULL,
    "simulator" UUID NOT NULL,
    "kernels" JSONB NOT NULL,
    "fresh" BOOLEAN NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "startedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "finishedAt" TIMESTAMPTZ(3),
    "cancelledAt" TIMESTAMPTZ(3),
    "designCount" INTEGER NOT NULL DEFAULT 0,
    "total" INTEGER NOT NULL DEFAULT 0,
    "done" INTEGER NOT NULL DEFAULT 0,
    "reused" INTEGER NOT NULL DEFAULT 0,
    "skipped" INTEGER NOT NULL DEFAULT 0,
    "failed" INTEGER NOT NULL DEFAULT 0,
    "unchosen" INTEGER NOT NULL DEFAULT 0,
    "cursorExecution" UUID,
    "cursorPoint" INTEGER,

    CONSTRAINT "Sweep_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Design" (
    "sweepId" TEXT NOT NULL,
    "index" INTEGER NOT NULL,
    "coordinates" INTEGER[],
    "base" INTEGER NOT NULL,
    "overrides" JSON NOT NULL,
    "resourceIndex" DOUBLE PRECISION NOT NULL,
    "firstPoint" INTEGER NOT NULL,
    "endPoint" INTEGER NOT NULL,

    CONSTRAINT "Design_pkey" PRIMARY KEY ("sweepId","index")
);

-- CreateTable
CREATE TABLE "Point" (
    "sweepId" TEXT NOT NULL,
    "index" INTEGER NOT NULL,
    "design" INTEGER NOT NULL,
    "benchmark" INTEGER NOT NULL,
    "variant" INTEGER NOT NULL,
    "status" "PointStatus" NOT NULL,
    "cycles" BIGINT,
    "reason" TEXT,
    "crashed" BOOLEAN NOT NULL DEFAULT false,
    "workloadHash" UUID,
    "execution" UUID,
    "resultKey" UUID,

    CONSTRAINT "Point_pkey" PRIMARY KEY ("sweepId","index")
);

-- CreateTable
CREATE TABLE "Batch" (
    "id" UUID NOT NULL,
    "sweepId" TEXT NOT NULL,
    "execution" UUID NOT NULL,
    "points" INTEGER[],
    "worker" TEXT,
    "losses" INTEGER NOT NULL DEFAULT 0,

    CONSTRAINT "Batch_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Pace" (
    "execution" UUID NOT NULL,
    "workloadHash" UUID NOT NULL,
    "points" INTEGER NOT NULL,
    "milliseconds" DOUBLE PRECISION NOT NULL,
    "otherPoints" INTEGER,
    "otherMilliseconds" DOUBLE PRECISION,

    CONSTRAINT "Pace_pkey" PRIMARY KEY ("execution")
);

-- CreateTable
CREATE TABLE "Worker" (
    "id" TEXT NOT NULL,
    "host" TEXT NOT NULL,
    "pid" INTEGER NOT NULL,
    "threads" INTEGER NOT NULL,
    "simulator" UUID NOT NULL,
    "kernels" JSONB NOT NULL,
    "sweepId" TEXT,
    "session" INTEGER NOT NULL,
    "startedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "seenAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,
    "rates" JSONB NOT NULL,
    "trouble" TEXT,

    CONSTRAINT "Worker_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Workload" (
    "hash" UUID NOT NULL,
    "content" TEXT NOT NULL,

    CONSTRAINT "Workload_pkey" PRIMARY KEY ("hash")
);

-- CreateTable
CREATE TABLE "Result" (
    "key" UUID NOT NULL,
    "cycles" BIGINT,
    "measures" JSON,
    "outputHash" UUID,
    "faultKind" TEXT,
    "reason" TEXT,

    CONSTRAINT "Result_pkey" PRIMARY KEY ("key")
);

-- CreateTable
CREATE TABLE "Output" (
    "hash" UUID NOT NULL,
    "stdout" TEXT NOT NULL,
    "stderr" TEXT NOT NULL,

    CONSTRAINT "Output_pkey" PRIMARY KEY ("hash")
);

-- CreateIndex
CREATE INDEX "Sweep_key_idx" ON "Sweep"("key");

-- CreateIndex
CREATE INDEX "Point_sweepId_execution_index_idx" ON "Point"("sweepId", "execution", "index");

-- CreateIndex
CREATE INDEX "Batch_sweepId_idx" ON "Batch"("sweepId");

-- CreateIndex
CREATE INDEX "Pace_workloadHash_idx" ON "Pace"("workloadHash");

-- AddForeignKey
ALTER TABLE "Design" ADD CONSTRAINT "Design_sweepId_fkey" FOREIGN KEY ("sweepId") REFERENCES "Sweep"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Point" ADD CONSTRAINT "Point_sweepId_fkey" FOREIGN KEY ("sweepId") REFERENCES "Sweep"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Batch" ADD CONSTRAINT "Batch_sweepId_fkey" FOREIGN KEY ("sweepId") REFERENCES "Sweep"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- CreateTable
CREATE TABLE "NightlyRun" (
    "id" SERIAL NOT NULL,
    "suite" TEXT NOT NULL,
    "night" UUID,
    "ranAt" TIMESTAMPTZ(3) NOT NULL,
    "summary" TEXT NOT NULL,
    "findings" TEXT NOT NULL,
    "snapshot" TEXT,

    CONSTRAINT "NightlyRun_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "NightlyPoint" (
    "runId" INTEGER NOT NULL,
    "point" TEXT NOT NULL,
    "index" INTEGER NOT NULL,
    "cycles" BIGINT,
    "verdict" TEXT NOT NULL,

    CONSTRAINT "NightlyPoint_pkey" PRIMARY KEY ("runId","index")
);

-- CreateIndex
CREATE UNIQUE INDEX "NightlyRun_night_key" ON "NightlyRun"("night");

-- CreateIndex
CREATE INDEX "NightlyRun_suite_id_idx" ON "NightlyRun"("suite", "id");

-- AddForeignKey
ALTER TABLE "NightlyPoint" ADD CONSTRAINT "NightlyPoint_runId_fkey" FOREIGN KEY ("runId") REFERENCES "NightlyRun"("id") ON DELETE CASCADE ON UPDATE CASCADE;
