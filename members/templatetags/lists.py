from django import template

from ..numbers import plain
from ..views.lists import list_key

register = template.Library()
register.filter(list_key)
register.filter("typed", plain)
