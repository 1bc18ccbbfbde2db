-- CreateEnum
CREATE TYPE "feed_provider" AS ENUM ('SIMPLEFIN');

-- CreateTable
CREATE TABLE "feeds" (
    "household_id" TEXT COLLATE "C" NOT NULL,
    "id" TEXT COLLATE "C" NOT NULL,
    "provider" "feed_provider" NOT NULL,
    "access" TEXT NOT NULL,
    "accounts" JSONB NOT NULL,
    "messages" TEXT[] NOT NULL,
    "failure" TEXT,
    "requests" TIMESTAMP(3)[] NOT NULL,
    "last_success_at" TIMESTAMP(3),
    "next_fetch_at" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "feeds_pkey" PRIMARY KEY ("household_id","id")
);

-- CreateTable
CREATE TABLE "feed_links" (
    "household_id" TEXT COLLATE "C" NOT NULL,
    "ac_number" TEXT COLLATE "C" NOT NULL,
    "feed_id" TEXT COLLATE "C" NOT NULL,
    "account_id" TEXT COLLATE "C" NOT NULL,
    "resume_from" DATE,
    "digest" TEXT NOT NULL,

    CONSTRAINT "feed_links_pkey" PRIMARY KEY ("household_id","ac_number")
);

-- CreateTable
CREATE TABLE "identities" (
    "issuer" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "household_id" TEXT COLLATE "C" NOT NULL,
    "member_id" TEXT COLLATE "C" NOT NULL,

    CONSTRAINT "identities_pkey" PRIMARY KEY ("issuer","subject")
);

-- CreateTable
CREATE TABLE "identity_requests" (
    "session_id" TEXT COLLATE "C" NOT NULL,
    "household_id" TEXT COLLATE "C" NOT NULL,
    "ticket_hash" TEXT NOT NULL,
    "expires_at" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "identity_requests_pkey" PRIMARY KEY ("session_id")
);

-- CreateTable
CREATE TABLE "backup_log" (
    "kind" TEXT NOT NULL,
    "taken_at" TIMESTAMP(3),
    "failure" TEXT,

    CONSTRAINT "backup_log_pkey" PRIMARY KEY ("kind")
);

-- CreateIndex
CREATE UNIQUE INDEX "identities_member_id_issuer_key" ON "identities"("member_id", "issuer");

-- CreateIndex
CREATE UNIQUE INDEX "identity_requests_ticket_hash_key" ON "identity_requests"("ticket_hash");

-- AddForeignKey
ALTER TABLE "feeds" ADD CONSTRAINT "feeds_household_id_fkey" FOREIGN KEY ("household_id") REFERENCES "households"("id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "feed_links" ADD CONSTRAINT "feed_links_household_id_feed_id_fkey" FOREIGN KEY ("household_id", "feed_id") REFERENCES "feeds"("household_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "feed_links" ADD CONSTRAINT "feed_links_household_id_ac_number_fkey" FOREIGN KEY ("household_id", "ac_number") REFERENCES "accounts"("household_id", "ac_number") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "identities" ADD CONSTRAINT "identities_household_id_member_id_fkey" FOREIGN KEY ("household_id", "member_id") REFERENCES "members"("household_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "identity_requests" ADD CONSTRAINT "identity_requests_household_id_session_id_fkey" FOREIGN KEY ("household_id", "session_id") REFERENCES "sessions"("household_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;
