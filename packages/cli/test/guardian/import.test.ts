import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { grant, revoke } from '@ambit/permissions';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import type { Answers } from './django-site.ts';
import { createGuardianProject, type GuardianProject } from './guardian-project.ts';

// The tests follow one site through time, so each starts from what the one before it left.
let project: GuardianProject;
let printed: string;

const cellsOf = (answers: Answers) =>
  Object.entries(answers).flatMap(([person, tables]) =>
    Object.values(tables).flatMap((permissions) =>
      Object.entries(permissions).flatMap(([codename, keys]) =>
        keys.map((key) => `${person} ${codename} ${key}`),
      ),
    ),
  );

async function expectSameAnswers(...python: string[]) {
  const theirs = await project.site.answers(...python);
  expect(await project.answersLike(theirs)).toEqual(theirs);
  return theirs;
}

beforeAll(async () => {
  project = await createGuardianProject('standard');
  await project.site.run(
    'def generic(model, codename, key):',
    '    permission = Permission.objects.get(codename=codename)',
    '    row = UserObjectPermission(user=user("newcomer"), permission=permission, content_type=permission.content_type, object_pk=key)',
    '    UserObjectPermission.objects.bulk_create([row])',
    'generic(Ticket, "change_ticket", "003")',
    'generic(Ticket, "change_ticket", "3")',
    'generic(Ticket, "change_ticket", "999")',
    'generic(Label, "view_label", "007")',
    'generic(Label, "view_label", "gone")',
    'generic(Document, "view_document", Document.objects.first().pk.hex.upper())',
    'generic(Project, "view_project", Project.objects.first().pk)',
    'for name in ["desk.view_urgentticket", "auth.change_user", "auth.view_user"]: assign_perm(name, user("newcomer"))',
  );
  printed = await project.ambit('add', '--all', '--guardian');
}, 300_000);
afterAll(() => project?.remove());

describe('the first run', () => {
  test('gives each user, and a visitor, the rows that guardian does for each permission', async () => {
    const theirs = await expectSameAnswers();
    const sizes = Object.values(theirs).map((tables) => cellsOf({ tables }).length);
    expect(new Set(sizes).size).toBe(6);
    expect(theirs.newcomer.desk_ticket.change_ticket).toEqual(['3']);
    expect(theirs.newcomer.desk_document.view_document).toHaveLength(1);
  });

  test('gives an inactive user nothing, until Django makes them active', async () => {
    const app = await project.open();
    expect(await (await app.as('former')).canAny(app.typeOf('desk_ticket'), 'view')).toBe(false);
    const theirs = await expectSameAnswers('User.objects.filter(username="former").update(is_active=True)');
    expect(theirs.former.desk_ticket.view_ticket).not.toEqual([]);
  });

  test.each([
    'Took undertakings for the table of desk.project.',
    'Took legacy_contracts for the table of desk.contract.',
    '  1 permission: desk.urgentticket is a proxy, or gone, or its table was not found',
    "  1 permission: auth.change_user is about accounts, which stay Django's to manage",
    '  1 permission: guardian reads those of desk.project from another table than guardian_userobjectpermission',
    '  1 permission: the row of desk.ticket is gone',
    '  1 permission: the row of desk.label is gone',
  ])('says "%s"', (line) => {
    expect(printed.split('\n')).toContain(line);
  });

  test('warns of what visitors may see', () => {
    expect(printed).toMatch(/^Visitors who have not signed in get .*deskTicket/m);
  });

  test('writes a short file for each model, which compiles, and none for the bookkeeping', async () => {
    const files = await readdir(join(project.folder, 'ambit/resources'));
    expect(files.map((file) => file.replace('.ts', '')).sort()).toEqual([
      ...['auth-group', 'desk-document', 'desk-incident', 'desk-label', 'desk-ticket'],
      ...['index', 'legacy-contracts', 'undertakings'],
    ]);
    for (const file of files)
      expect((await project.read(`ambit/resources/${file}`)).split('\n').length, file).toBeLessThan(50);
    expect(await project.typeErrors()).toBe('');
  });

  test('shows other users only to those with view_user', async () => {
    const app = await project.open();
    const seenBy = async (name: string) => {
      const access = await app.as(name);
      return access.can(app.typeOf('auth_user'), 'view', await app.idOf('bo'));
    };
    expect([await seenBy('newcomer'), await seenBy('ana')]).toEqual([true, false]);
  });

  test('changes a many-to-many field only from the side that declares it', async () => {
    const app = await project.open();
    const open = async (name: string) => app.catalog().open(await app.as('root'), app.resources[name]);
    await (await open('deskTicket')).update({ id: 1, values: { labels: ['7'] } });
    await expect(
      (await open('deskLabel')).update({ id: '7', values: { tickets: [3] } }),
    ).rejects.toMatchObject({ fields: { tickets: expect.any(String) } });
    expect(
      await project.site.run('print([label.pk for label in Ticket.objects.get(pk=1).labels.all()])'),
    ).toBe("['7']\n");
  });
});

describe('while the site is in use', () => {
  test('a second run changes nothing', async () => {
    const history = () => project.client`select count(*) from ambit.history`;
    const before = await history();
    const again = await project.ambit('add', '--all', '--guardian');
    expect(again).toMatch(/ 0 new, 0 removed\./);
    expect(again).not.toMatch(/Added|Brought/);
    expect(await history()).toEqual(before);
  });

  test('memberships, revocations and deletes hold with no run', async () => {
    const before = cellsOf(await project.site.answers());
    const after = await expectSameAnswers(
      'user("newcomer").groups.add(Group.objects.get(name="Support"))',
      'get_anonymous_user().groups.set([Group.objects.get(name="Support")])',
      'user("ana").groups.clear()',
      'user("bo").user_permissions.clear()',
      'Group.objects.get(name="Legal").delete()',
      'UserObjectPermission.objects.filter(user=user("cy")).delete()',
      'ProjectGroupPermission.objects.all().delete()',
      'Incident.objects.first().delete()',
      'Project.objects.last().delete()',
    );
    expect(cellsOf(after)).not.toEqual(before);
  });

  test('new permissions wait for a run, and until then nobody has more than in Django', async () => {
    const theirs = await project.site.answers(
      'shuffle(2)',
      'UserObjectPermission.objects.filter(user=user("newcomer"), permission__codename="view_label").update(object_pk=Concat("object_pk", Value("!")))',
    );
    const [ours, allowed] = [cellsOf(await project.answersLike(theirs)), new Set(cellsOf(theirs))];
    expect(ours.filter((cell) => !allowed.has(cell))).toEqual([]);
    expect(ours.length).toBeLessThan(allowed.size);
    await project.ambit('add', '--guardian');
    expect(await project.answersLike(theirs)).toEqual(theirs);
  });

  test('a row that takes the key of a deleted one gets what guardian left behind', async () => {
    await project.site.run(
      'Label.objects.get(pk="bug").delete()',
      'Label.objects.create(pk="bug")',
      'Label.objects.filter(pk="it\'s").delete()',
    );
    await project.client`with moved as (update desk_ticket_labels set label_id = 'moved' where label_id = 'Bug')
      update desk_label set slug = 'moved' where slug = 'Bug'`;
    expect(await project.ambit('add', '--guardian')).not.toContain('revoked in Ambit');
    await expectSameAnswers();
  });

  test('what was granted or revoked in Ambit stays so', async () => {
    const give = (verb: string, title: string) =>
      `${verb}_perm("desk.view_contract", user("newcomer"), Contract.objects.get(title="${title}"))`;
    await project.site.run(
      'user("newcomer").groups.clear()',
      give('assign', 'Boiler upkeep'),
      give('assign', 'Lift upkeep'),
    );
    await project.ambit('add', '--guardian');
    const app = await project.open();
    const contract = app.typeOf('legacy_contracts');
    const change = { to: { user: await app.idOf('newcomer') }, reason: 'A test' };
    await grant(app.system, contract, { ...change, on: 1, action: 'view' });
    await revoke(app.system, contract, { ...change, on: 2, runtimeRole: 'django.view' });
    await grant(app.system, contract, { ...change, on: 3, runtimeRole: 'django.view' });
    const visible = async () => {
      const access = await app.as('newcomer');
      return Promise.all([1, 2, 3].map((id) => access.can(contract, 'view', id)));
    };

    await project.site.run(give('remove', 'Boiler upkeep'));
    expect(await project.ambit('add', '--guardian')).toContain(
      '1 permission: revoked in Ambit, though Django still has it',
    );
    expect(await visible()).toEqual([true, false, true]);

    await revoke(app.system, contract, { ...change, on: 1, action: 'view' });
    await revoke(app.system, contract, { ...change, on: 3, runtimeRole: 'django.view' });
    await project.site.run(give('remove', 'Lift upkeep'), give('assign', 'Lift upkeep'));
    await project.ambit('add', '--guardian');
    expect(await visible()).toEqual([false, true, false]);
  });

  test('a run waits for no transaction of Django, and copies nothing that one is revoking', async () => {
    await project.site.run(
      'assign_perm("desk.delete_contract", user("newcomer"), Contract.objects.get(pk=4))',
    );
    await project.client.begin(async (django) => {
      await django`delete from guardian_userobjectpermission where id = (select max(id) from guardian_userobjectpermission)`;
      expect(await project.ambit('add', '--guardian')).toMatch(/ 0 new/);
    });
    await expectSameAnswers();
  });

  test("Django's migrations work, and the files follow them unless they were edited", async () => {
    await project.edit('ambit/resources/desk-document.ts', (text) =>
      text.replace("section: 'Desk'", "section: 'Library'"),
    );
    const edited = await project.read('ambit/resources/desk-document.ts');
    await project.site.changeModels((source) =>
      source
        .replace('class Ticket(models.Model):', '$&\n    id = models.BigAutoField(primary_key=True)')
        .replace('primary_key=True, max_length=50', 'primary_key=True, max_length=80')
        .replace('permissions = [', '$&("reopen_ticket", "Can reopen"), ')
        .replace(
          'verbose_name = "shared document"',
          '$&\n        permissions = [("sign_document", "Can sign")]',
        )
        .replace('db_table = "legacy_contracts"', 'db_table = "tbl_agr"'),
    );
    await project.site.run('shuffle(3)');

    const output = await project.ambit('add', '--all', '--guardian');
    expect(output).toContain('Brought ambit/resources/desk-ticket.ts up to date.');
    expect(output).toContain('Removed ambit/resources/legacy-contracts.ts: its table is gone.');
    expect(output).toContain(
      'desk.sign_document needs "sign_document: granted" in the policy of deskDocument',
    );
    expect(output).toContain(
      'Found no model for tbl_agr. If it has one, say so with: --model APP.MODEL=tbl_agr',
    );
    expect(await project.read('ambit/resources/desk-document.ts')).toBe(edited);
    const app = await project.open();
    expect(await (await app.as('ana')).canAny(app.typeOf('tbl_agr'), 'view')).toBe(false);

    await project.edit('ambit/resources/desk-document.ts', (text) =>
      text.replace("'share'", "$&, 'sign_document'").replace('share: granted,', '$& sign_document: granted,'),
    );
    await project.ambit('add', '--all', '--guardian', '--model', 'desk.Contract=tbl_agr');
    expect(await project.ambit('add', '--guardian')).toMatch(/ 0 new, 0 removed\./);
    await expectSameAnswers();
  }, 300_000);

  test('detach takes every trigger off, and the next run catches up', async () => {
    await project.ambit('detach');
    expect([
      ...(await project.client`select tgname from pg_trigger where tgname like 'ambit%' and tgrelid::regclass::text not like 'ambit%'`),
    ]).toEqual([]);
    await project.site.run('shuffle(4)');
    expect(await project.ambit('add', '--guardian')).toMatch(/ [1-9]\d* removed\./);
    await expectSameAnswers();
  });

  test("a primary key's column is renamed while the triggers are on", async () => {
    for (const [from, to] of [
      ['slug', 'code'],
      ['code', 'slug'],
    ]) {
      await project.client.unsafe(
        `alter table desk_label rename ${from} to ${to}; update desk_label set name = name`,
      );
      expect(await project.ambit('add', '--all', '--guardian')).toMatch(
        /Brought \S+ up to date.* 0 new, 0 removed\./s,
      );
    }
    await expectSameAnswers();
  });

  test("Django's flush works, and leaves no grant", async () => {
    await project.site.run(
      'from django.core.management import call_command',
      'call_command("flush", interactive=False)',
    );
    expect([
      ...(await project.client`select * from ambit.grants where target_type <> 'legacyContracts'`),
    ]).toEqual([]);
  });
});
