-- AlterTable
ALTER TABLE "imports" ADD COLUMN     "batch_id" TEXT;
