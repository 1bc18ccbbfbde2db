-- Tells each process that what it remembers of a token may no longer be true.
CREATE FUNCTION announce_access_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  NOTIFY outlay_access;
  RETURN NULL;
END $$;

CREATE TRIGGER access_change AFTER UPDATE OR DELETE OR TRUNCATE ON tokens
  FOR EACH STATEMENT EXECUTE FUNCTION announce_access_change();
CREATE TRIGGER access_change AFTER UPDATE OR DELETE OR TRUNCATE ON sessions
  FOR EACH STATEMENT EXECUTE FUNCTION announce_access_change();
CREATE TRIGGER access_change AFTER UPDATE OR DELETE OR TRUNCATE ON members
  FOR EACH STATEMENT EXECUTE FUNCTION announce_access_change();
CREATE TRIGGER access_change AFTER UPDATE OR DELETE OR TRUNCATE ON households
  FOR EACH STATEMENT EXECUTE FUNCTION announce_access_change();
