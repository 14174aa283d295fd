"""Behind a proxy that refuses every request, the installer gives the manual steps."""

import os

from qgis.core import QgsNetworkAccessManager
from qgis.PyQt.QtNetwork import QNetworkProxy

from spatial_econometrics.algorithms.libraries import library_folder


def play(user):
    proxy = QNetworkProxy(QNetworkProxy.ProxyType.HttpProxy, "127.0.0.1", int(os.environ["PORT"]))
    QgsNetworkAccessManager.instance().setFallbackProxyAndExcludes(proxy, [], [])
    user.choose("Install libraries")
    dialog = user.plugin.menu.windows["installer"]
    user.wait(lambda: not dialog.bar.isVisible())
    user.photograph("offline", dialog)
    assert "proxy" in dialog.status.text()
    assert "by hand" in dialog.status.text()
    command = dialog.details.toPlainText().splitlines()[0]
    assert '"pandas"' in command and '"numpy==' in command
    assert not list(library_folder().parent.iterdir())
