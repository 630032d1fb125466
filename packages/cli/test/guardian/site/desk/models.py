import uuid

from django.conf import settings
from django.db import models
from guardian.models import GroupObjectPermissionBase, UserObjectPermissionBase


class Label(models.Model):
    """A text key."""

    slug = models.CharField(primary_key=True, max_length=50)
    name = models.CharField(max_length=100)


class Ticket(models.Model):
    title = models.CharField(max_length=200)
    reporter = models.ForeignKey(settings.AUTH_USER_MODEL, null=True, on_delete=models.SET_NULL)
    labels = models.ManyToManyField(Label)

    class Meta:
        # `share` is also a word of Ambit's, and must not get Ambit's meaning.
        permissions = [("close_ticket", "Can close ticket"), ("share", "Can post on social media")]


class UrgentTicket(Ticket):
    class Meta:
        proxy = True


class Incident(Ticket):
    """Inherits a table."""

    severity = models.IntegerField(default=1)


class Document(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    title = models.CharField(max_length=200)

    class Meta:
        verbose_name = "shared document"


class Project(models.Model):
    """Has direct permission tables, and a table name that says nothing of the model's."""

    id = models.BigAutoField(primary_key=True)
    name = models.CharField(max_length=100)

    class Meta:
        db_table = "undertakings"


class ProjectUserPermission(UserObjectPermissionBase):
    content_object = models.ForeignKey(Project, on_delete=models.CASCADE)


class ProjectGroupPermission(GroupObjectPermissionBase):
    content_object = models.ForeignKey(Project, on_delete=models.CASCADE)


class Contract(models.Model):
    title = models.CharField(max_length=200)

    class Meta:
        db_table = "legacy_contracts"
