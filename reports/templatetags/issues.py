from django import template

from ..snapshots import changes_since_issue

register = template.Library()
register.inclusion_tag("reports/changes.html")(changes_since_issue)
