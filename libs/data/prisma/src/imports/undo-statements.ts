import type { StoredImport } from '@outlay/domain';
import { sql, type Sql } from '../database/sql';

/** The statements that undo an import, in order. SQL, because they write from subqueries. */
export function undoStatements(
  householdId: string,
  { id, acNumbers, categoryIds }: StoredImport,
): Sql[] {
  const own = sql`household_id = ${householdId}`;
  const added = sql`ARRAY(SELECT expense_id FROM imported_rows WHERE ${own} AND import_id = ${id} AND is_added)`;
  const unusedCategories = sql`
    DELETE FROM categories c WHERE ${own} AND id = ANY (${categoryIds}::text[])
      AND NOT EXISTS (SELECT FROM categories WHERE ${own} AND parent_id = c.id)
      AND NOT EXISTS (SELECT FROM expenses WHERE ${own} AND category_id = c.id)
      AND NOT EXISTS (
        SELECT FROM expenses
        WHERE ${own} AND splits IS NOT NULL AND splits @> jsonb_build_array(jsonb_build_object('categoryId', c.id)))
      AND NOT EXISTS (SELECT FROM budgets WHERE ${own} AND category_id = c.id)
      AND NOT EXISTS (SELECT FROM recurring_entries WHERE ${own} AND category_id = c.id)
      AND NOT EXISTS (SELECT FROM rules WHERE ${own} AND category_id = c.id)`;
  return [
    // The other side of a transfer stays, as the plain entry that it was.
    sql`
      UPDATE expenses other SET transfer_id = NULL, version = other.version + 1, category_id = (
        SELECT c.id FROM imported_rows r JOIN categories c ON c.household_id = r.household_id AND c.id = r.displaced_category_id
        WHERE r.household_id = ${householdId} AND r.expense_id = side.id)
      FROM expenses side
      WHERE side.household_id = ${householdId} AND side.id = ANY (${added}) AND side.transfer_id IS NOT NULL
        AND other.household_id = ${householdId} AND other.transfer_id = side.transfer_id AND other.id <> side.id`,
    sql`DELETE FROM expenses WHERE ${own} AND id = ANY (${added})`,
    sql`
      DELETE FROM bin_items b WHERE ${own} AND ac_number IS NULL
        AND NOT EXISTS (SELECT FROM expenses WHERE ${own} AND bin_item_id = b.id)`,
    // Deletes the unused accounts that the import made. A number may have been reused, so an account
    // must have this import's rows or, if it came with only a balance, remembered answers.
    sql`
      DELETE FROM accounts a WHERE ${own} AND ac_number = ANY (${acNumbers}::text[])
        AND coalesce(
          (SELECT bool_or(import_id = ${id}) FROM imported_rows WHERE ${own} AND ac_number = a.ac_number),
          EXISTS (SELECT FROM import_memories WHERE ${own} AND ac_number = a.ac_number))
        AND NOT EXISTS (SELECT FROM expenses WHERE ${own} AND ac_number = a.ac_number)
        AND NOT EXISTS (SELECT FROM recurring_entries WHERE ${own} AND ac_number = a.ac_number)
        AND NOT EXISTS (SELECT FROM rules WHERE ${own} AND ac_number = a.ac_number)`,
    // Once for subcategories, and once for the parents that this leaves empty.
    unusedCategories,
    unusedCategories,
    sql`DELETE FROM imported_rows WHERE ${own} AND import_id = ${id}`,
    sql`DELETE FROM imports WHERE ${own} AND id = ${id}`,
  ];
}
