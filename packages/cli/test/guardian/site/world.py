"""What the tests do on Django's side, always through Django's and guardian's own functions."""

import random
import uuid

from django.contrib.auth import get_user_model
from django.contrib.auth.hashers import make_password
from django.contrib.auth.models import AnonymousUser, Group, Permission
from django.contrib.contenttypes.models import ContentType
from django.db.models import Value
from django.db.models.functions import Concat
from guardian.models import GroupObjectPermission, UserObjectPermission
from guardian.shortcuts import assign_perm, get_objects_for_user, remove_perm
from guardian.utils import get_anonymous_user

from desk.models import *

User = get_user_model()
MODELS = [Ticket, Incident, Label, Document, Project, Contract, Group]
# `ana`, `bo` and `cy` are shuffled. `newcomer` gets only what a test gives her.
NAMES = ["root", "ana", "bo", "cy", "former", "newcomer"]
HASHERS = {"ana": "pbkdf2_sha256", "bo": "argon2", "cy": "bcrypt_sha256", "root": "pbkdf2_sha256"}


def user(name):
    return User.objects.get(email=f"{name}@example.com")


def permissions_of(model):
    return list(Permission.objects.filter(content_type=ContentType.objects.get_for_model(model)))


def seed():
    for name in NAMES:
        names = {"name": name.title()} if User.USERNAME_FIELD == "email" else {"username": name, "first_name": name.title()}
        User.objects.create(
            email=f"{name}@example.com",
            password=make_password(f"{name} in Django", hasher=HASHERS[name]) if name in HASHERS else "!",
            is_superuser=name == "root",
            is_staff=name in ("root", "ana"),
            is_active=name != "former",
            **names,
        )
    for name in ["Support", "Legal", "Auditors"]:
        Group.objects.create(name=name)
    labels = [Label.objects.create(slug=slug, name=slug.title()) for slug in ["bug", "Bug", "7", "007", "a,b %", "it's"]]
    things = ["Boiler", "Lift", "Roof", "Gate", "Alarm", "Pump"]
    for number, thing in enumerate(things):
        Ticket.objects.create(title=f"{thing} needs a look", reporter=user(NAMES[number])).labels.add(labels[number])
        Incident.objects.create(title=f"{thing} has failed", severity=number)
        Document.objects.create(id=uuid.uuid5(uuid.NAMESPACE_OID, thing), title=f"{thing} manual")
        Project.objects.create(id=2**53 + number, name=f"New {thing.lower()}")
        Contract.objects.create(title=f"{thing} upkeep")
    shuffle(1)


def shuffle(seed):
    """Gives and takes memberships and permissions of every kind, at random."""
    chance = random.Random(seed)
    people = [user(name) for name in ["ana", "bo", "cy", "former"]] + [get_anonymous_user()]
    groups = list(Group.objects.order_by("pk"))
    for person in people:
        person.groups.set(chance.sample(groups, chance.randint(0, 2)))
    for model in MODELS:
        rows = list(model.objects.order_by("pk"))
        for permission in permissions_of(model):
            name = f"{model._meta.app_label}.{permission.codename}"
            for holder in people + groups:
                (assign_perm if chance.random() < 0.06 else remove_perm)(name, holder)
                taken, given = chance.sample(rows, 2)
                remove_perm(name, holder, taken)
                assign_perm(name, holder, given)


def answers():
    """For each person, table and permission, the keys that guardian lists."""
    # Django lets no inactive user sign in, so it is never asked about one.
    people = {name: user(name) for name in NAMES if user(name).is_active}
    return {
        name: {
            model._meta.db_table: {
                permission.codename: sorted(str(row.pk) for row in get_objects_for_user(person, permission.codename, model))
                for permission in permissions_of(model)
            }
            for model in MODELS
        }
        for name, person in {**people, "visitor": AnonymousUser()}.items()
    }
