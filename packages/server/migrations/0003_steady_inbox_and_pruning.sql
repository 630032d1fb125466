ALTER TABLE "ambit_notifications"."notices" ADD COLUMN "hidden_at" timestamp with time zone;--> statement-breakpoint
CREATE INDEX "notices_in_inbox" ON "ambit_notifications"."notices" USING btree ("user_id","at","id") WHERE in_inbox and hidden_at is null;--> statement-breakpoint
CREATE INDEX "notices_unread" ON "ambit_notifications"."notices" USING btree ("user_id","at","id") WHERE in_inbox and hidden_at is null and not read;--> statement-breakpoint
CREATE INDEX "notices_hidden" ON "ambit_notifications"."notices" USING btree ("user_id","hidden_at") WHERE hidden_at is not null;--> statement-breakpoint
CREATE INDEX "remains_at_index" ON "ambit_notifications"."remains" USING btree ("at");--> statement-breakpoint
CREATE INDEX "sign_ins_expires_at_index" ON "ambit_accounts"."sign_ins" USING btree ("expires_at");--> statement-breakpoint
CREATE INDEX "tokens_expires_at_index" ON "ambit_accounts"."tokens" USING btree ("expires_at");