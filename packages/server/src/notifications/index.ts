export { noticeListener } from './listener.ts';
export { noticeWorker } from './notice-worker.ts';
export { notifications, notificationsPolicy } from './permissions.ts';
export { enqueue, installQueue } from './queue/queue.ts';
export { notificationsRouter } from './routers/notifications-router.ts';
export { topicsOf } from './topics.ts';
