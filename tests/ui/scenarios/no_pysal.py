"""The host has a library with which no PySAL can be installed."""


def play(user):
    user.choose("Install libraries")
    dialog = user.plugin.menu.windows["installer"]
    user.wait(lambda: dialog.install_button.isEnabled() or not dialog.bar.isVisible(), 400)
    planned = dialog.details.toPlainText()
    assert dialog.install_button.isEnabled(), planned
    assert "pandas" in planned and "esda" not in planned
    assert "esda" in dialog.installation.left_out
