from django import template

from ..views.lists import list_key

register = template.Library()
register.filter(list_key)
