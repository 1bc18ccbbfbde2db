-- AlterTable
ALTER TABLE "households" ADD COLUMN     "is_demo" BOOLEAN NOT NULL DEFAULT false;
