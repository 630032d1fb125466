ALTER TABLE "ambit_accounts"."tokens" ADD COLUMN "scope" jsonb;--> statement-breakpoint
ALTER TABLE "ambit_accounts"."tokens" ADD COLUMN "maker" text;--> statement-breakpoint
ALTER TABLE "ambit_accounts"."users" ADD COLUMN "service" boolean DEFAULT false NOT NULL;