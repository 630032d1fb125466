import { apiHooks, Button, type ControlProps, Link, navigate, type Slots, toast } from '@ambit/dashboard';
import type config from './ambit.config';

const api = apiHooks<typeof config>();

function Hours() {
  return (
    <p className="flex">
      Open: {api.openingHours.useQuery().data}. <Link href="/shelves/A%2F1">First shelf</Link>
    </p>
  );
}

function Praise({ row }: { row: { id: number } }) {
  const update = api.book.update.useMutation({ onSuccess: () => toast('Praised') });
  return (
    <Button size="small" onClick={() => update.mutate({ id: row.id, values: { stars: 5 } })}>
      Praise
    </Button>
  );
}

function Slider({ text, onChange, attributes }: ControlProps) {
  return (
    <input
      {...attributes}
      type="range"
      max={5}
      value={text || 0}
      onChange={(event) => onChange(event.target.value)}
    />
  );
}

function Broken(): never {
  throw new Error('Out of ink');
}

const slots: Slots<typeof config> = {
  Logo: () => <b>📚</b>,
  pages: [
    { path: '/hours', title: 'Hours', Page: Hours },
    { path: '/shelves/:name', title: 'Shelf', Page: ({ params }) => <p>Shelf {params.name}</p> },
  ],
  resources: {
    book: {
      tabs: [
        { title: 'Blurb', Panel: ({ row }) => <p>All about {row.values.title}</p> },
        { title: 'Cover', Panel: Broken },
      ],
      rowButtons: [Praise],
      cells: { stars: ({ value }) => <span>{'★'.repeat(value ?? 0)}</span> },
      controls: { stars: Slider },
    },
  },
  everyResource: {
    listButtons: [
      ({ resource }) => (
        <Button size="small" onClick={() => navigate('/hours')}>
          {resource.title} hours
        </Button>
      ),
    ],
  },
};

export default slots;
