CREATE SCHEMA "ambit_notifications";
--> statement-breakpoint
CREATE TYPE "ambit_notifications"."change_kind" AS ENUM('create', 'update', 'delete');--> statement-breakpoint
CREATE TABLE "ambit_notifications"."channel_choices" (
	"user_id" integer PRIMARY KEY NOT NULL,
	"inbox" boolean NOT NULL,
	"mail" boolean NOT NULL,
	"sms" boolean NOT NULL
);
--> statement-breakpoint
CREATE TABLE "ambit_notifications"."notices" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"user_id" integer NOT NULL,
	"write_id" uuid NOT NULL,
	"at" timestamp (3) with time zone NOT NULL,
	"actor_id" integer,
	"changes" json NOT NULL,
	"more" boolean NOT NULL,
	"in_inbox" boolean NOT NULL,
	"read" boolean DEFAULT false NOT NULL,
	CONSTRAINT "notices_key" UNIQUE("write_id","user_id")
);
--> statement-breakpoint
CREATE TABLE "ambit_notifications"."remains" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"resource" text NOT NULL,
	"row" json NOT NULL,
	"at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "ambit_notifications"."subscriptions" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"resource" text NOT NULL,
	"row_id" text,
	"user_id" integer,
	"group_id" integer,
	"kinds" "ambit_notifications"."change_kind"[] NOT NULL,
	"at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "subscriptions_key" UNIQUE NULLS NOT DISTINCT("resource","row_id","user_id","group_id"),
	CONSTRAINT "subscriptions_subscriber_check" CHECK (num_nonnulls(user_id, group_id) = 1)
);
--> statement-breakpoint
ALTER TABLE "ambit_notifications"."channel_choices" ADD CONSTRAINT "channel_choices_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "ambit_accounts"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "ambit_notifications"."notices" ADD CONSTRAINT "notices_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "ambit_accounts"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "ambit_notifications"."subscriptions" ADD CONSTRAINT "subscriptions_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "ambit_accounts"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "ambit_notifications"."subscriptions" ADD CONSTRAINT "subscriptions_group_id_groups_id_fk" FOREIGN KEY ("group_id") REFERENCES "ambit_accounts"."groups"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "notices_user_id_at_id_index" ON "ambit_notifications"."notices" USING btree ("user_id","at","id");--> statement-breakpoint
CREATE INDEX "notices_at_index" ON "ambit_notifications"."notices" USING btree ("at");--> statement-breakpoint
CREATE INDEX "subscriptions_user_id_index" ON "ambit_notifications"."subscriptions" USING btree ("user_id");--> statement-breakpoint
CREATE INDEX "subscriptions_group_id_index" ON "ambit_notifications"."subscriptions" USING btree ("group_id");