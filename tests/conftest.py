import os

from hypothesis import settings

from spatial_econometrics.core.libraries import keep_libpysal_offline

keep_libpysal_offline()
os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=25, database=None)
settings.load_profile("seeded")
