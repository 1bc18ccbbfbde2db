-- AlterTable
ALTER TABLE "categories" ADD COLUMN     "colour" TEXT NOT NULL DEFAULT 'GREY',
ADD COLUMN     "icon" TEXT NOT NULL DEFAULT 'TAG';

-- Top-level categories take the colours in turn.
UPDATE categories c SET colour = (ARRAY['RED', 'ORANGE', 'YELLOW', 'GREEN', 'TEAL', 'BLUE', 'PURPLE', 'PINK'])[1 + place % 8]
FROM (
  SELECT household_id, id, row_number() OVER (PARTITION BY household_id ORDER BY id) - 1 AS place
  FROM categories WHERE parent_id IS NULL
) top WHERE top.household_id = c.household_id AND top.id = c.id;

-- Those with a name from the starting set look as they do in a new household.
UPDATE categories c SET colour = usual.colour, icon = usual.icon
FROM (VALUES
  ('food', 'ORANGE', 'CUTLERY'), ('groceries', 'ORANGE', 'BASKET'), ('eating out', 'ORANGE', 'CUP'),
  ('home', 'BLUE', 'HOUSE'), ('rent or mortgage', 'BLUE', 'KEY'), ('utilities', 'BLUE', 'BOLT'), ('phone and internet', 'BLUE', 'PHONE'), ('household goods', 'BLUE', 'SOFA'),
  ('transport', 'TEAL', 'BUS'), ('public transport', 'TEAL', 'BUS'), ('car', 'TEAL', 'CAR'),
  ('health', 'RED', 'HEART'),
  ('leisure', 'PURPLE', 'TICKET'), ('going out', 'PURPLE', 'GLASS'), ('subscriptions', 'PURPLE', 'SCREEN'), ('travel', 'PURPLE', 'PLANE'),
  ('shopping', 'PINK', 'BAG'), ('clothes', 'PINK', 'SHIRT'), ('gifts', 'PINK', 'GIFT'),
  ('insurance and fees', 'YELLOW', 'SHIELD'),
  ('income', 'GREEN', 'COINS'), ('salary', 'GREEN', 'BRIEFCASE'), ('interest', 'GREEN', 'PERCENT')
) usual (name, colour, icon) WHERE usual.name = lower(c.name);

-- A subcategory has its parent's colour, and its parent's icon if it has none of its own.
UPDATE categories c SET colour = parent.colour, icon = CASE c.icon WHEN 'TAG' THEN parent.icon ELSE c.icon END
FROM categories parent WHERE parent.household_id = c.household_id AND parent.id = c.parent_id;
