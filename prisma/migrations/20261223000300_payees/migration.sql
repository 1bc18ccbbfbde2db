-- CreateEnum
CREATE TYPE "category_source" AS ENUM ('FILE', 'RULE', 'PAYEE', 'SIMILAR', 'MERCHANT_CODE', 'WORD');

-- AlterTable
ALTER TABLE "expenses" ADD COLUMN     "category_source" "category_source",
ADD COLUMN     "needs_review" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "payee_id" TEXT COLLATE "C";

-- AlterTable
ALTER TABLE "households" ADD COLUMN     "lacks_payees" BOOLEAN NOT NULL DEFAULT false;

-- AlterTable
ALTER TABLE "rules" ADD COLUMN     "payee_id" TEXT COLLATE "C",
ADD COLUMN     "position" INTEGER NOT NULL DEFAULT 0;

-- CreateTable
CREATE TABLE "payees" (
    "household_id" TEXT COLLATE "C" NOT NULL,
    "id" TEXT COLLATE "C" NOT NULL,
    "name" TEXT NOT NULL,
    "merged_into_id" TEXT COLLATE "C",

    CONSTRAINT "payees_pkey" PRIMARY KEY ("household_id","id")
);

-- CreateIndex
CREATE INDEX "payees_merged" ON "payees"("household_id", "merged_into_id") WHERE (merged_into_id IS NOT NULL);

-- CreateIndex
CREATE INDEX "expenses_by_payee" ON "expenses"("household_id", "payee_id", "date");

-- CreateIndex
CREATE INDEX "expenses_to_review" ON "expenses"("household_id", "date") WHERE (needs_review);

-- AddForeignKey
ALTER TABLE "rules" ADD CONSTRAINT "rules_household_id_payee_id_fkey" FOREIGN KEY ("household_id", "payee_id") REFERENCES "payees"("household_id", "id") ON DELETE NO ACTION ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "expenses" ADD CONSTRAINT "expenses_household_id_payee_id_fkey" FOREIGN KEY ("household_id", "payee_id") REFERENCES "payees"("household_id", "id") ON DELETE NO ACTION ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "payees" ADD CONSTRAINT "payees_household_id_fkey" FOREIGN KEY ("household_id") REFERENCES "households"("id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "payees" ADD CONSTRAINT "payees_household_id_merged_into_id_fkey" FOREIGN KEY ("household_id", "merged_into_id") REFERENCES "payees"("household_id", "id") ON DELETE NO ACTION ON UPDATE NO ACTION;

ALTER TABLE payees ADD CHECK (id <> '' AND name <> '' AND merged_into_id <> id);

-- Outlay reads wordings, and SQL cannot. The next start names the payees of these households.
UPDATE households SET lacks_payees = true;
