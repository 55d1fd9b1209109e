class Form:
    age = 1
    children = 1


#region cure
from weakref import WeakKeyDictionary

form, errors = Form(), WeakKeyDictionary()
errors.setdefault(form, {})["age"] = "too young"
print("age:", errors[form].get("age"))
print("children:", errors[form].get("children"))
#endregion
