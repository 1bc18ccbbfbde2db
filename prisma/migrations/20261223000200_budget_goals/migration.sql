-- AlterTable
ALTER TABLE "budgets" ADD COLUMN     "carried_in" DECIMAL(38,4) NOT NULL DEFAULT 0;

-- CreateTable
CREATE TABLE "budget_goals" (
    "household_id" TEXT COLLATE "C" NOT NULL,
    "category_id" TEXT COLLATE "C" NOT NULL,
    "amount" DECIMAL(22,4) NOT NULL,
    "date" DATE NOT NULL,
    "is_sample" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "budget_goals_pkey" PRIMARY KEY ("household_id","category_id")
);

-- AddForeignKey
ALTER TABLE "budget_goals" ADD CONSTRAINT "budget_goals_household_id_category_id_fkey" FOREIGN KEY ("household_id", "category_id") REFERENCES "categories"("household_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

ALTER TABLE budget_goals ADD CHECK (amount >= 0);
