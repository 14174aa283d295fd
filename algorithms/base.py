"""What every algorithm is built on."""

from __future__ import annotations

import html
from contextlib import suppress
from dataclasses import dataclass
from os.path import isfile
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputDefinition,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QIcon

from ..core.messages import InputError, Message, msg
from ..core.progress import Cancelled
from ..core.tables.diagnosis import unreadable_file
from ..core.tables.file_types import is_table_file
from ..core.tables.roles import reads_values
from ..i18n import tr
from . import parameters as p
from .about import icon, icon_path
from .dialogs import custom_dialog, help_url
from .groups import START, group_title
from .libraries import load_own_shapely, prepare_libraries
from .parameters import no_data
from .search_words import SEARCH_WORDS
from .threads import keep_thread_state

if TYPE_CHECKING:
    from .run import Run


@dataclass(frozen=True)
class Help:
    """The dialog's help panel: when to use the tool, what it adds, and how to read that."""

    when: Message
    adds: Message
    reading: Message


class Algorithm(QgsProcessingAlgorithm):
    """A subclass sets the constants and writes `declare`. Its file names its `api` function.

    `UNCOPIED` names the layers that no output copies, of which only the chosen fields are read.
    A tool that `NAMES_PLACES` gets `LABEL_FIELD`.
    """

    ID: ClassVar[str]
    TITLE: ClassVar[Message]
    HELP: ClassVar[Help]
    TAGS: ClassVar[tuple[str, ...]] = ()
    UNCOPIED: ClassVar[tuple[str, ...]] = ()
    NAMES_PLACES: ClassVar[bool] = True

    def declare(self) -> list[Any]:
        """The parameters in the dialog's order, and the numbers and texts that are returned."""
        raise NotImplementedError

    def execute(self, run: Run) -> dict[str, Any]:
        return run.write(run.call(run.read()))

    def function(self) -> str:
        return type(self).__module__.split(".")[-1]

    def name(self) -> str:
        return self.ID

    def displayName(self) -> str:
        return tr(self.TITLE)

    def _folder(self) -> str:
        return type(self).__module__.split(".")[-2]

    def groupId(self) -> str:
        return "start" if self.ID in START else self._folder()

    def group(self) -> str:
        return group_title(self.groupId())

    def icon(self) -> QIcon:
        return icon(self._folder())

    def svgIconPath(self) -> str:
        return icon_path(self._folder())

    def tags(self) -> list[str]:
        return [self.ID, str(self.TITLE), *self.TAGS, *SEARCH_WORDS.get(self.ID, "").split(", ")]

    def shortDescription(self) -> str:
        return html.escape(tr(self.HELP.when), quote=False)

    def shortHelpString(self) -> str:
        sections = (
            (msg("When to use it"), self.HELP.when),
            (msg("What you get"), self.HELP.adds),
            (msg("How to read it"), self.HELP.reading),
        )
        return "".join(
            f"<h4>{tr(heading)}</h4><p>{html.escape(tr(text), quote=False)}</p>"
            for heading, text in sections
        )

    def helpUrl(self) -> str:
        return help_url()

    def createCustomParametersWidget(self, parent: Any = None) -> Any:
        return custom_dialog(self, parent)

    def createInstance(self) -> Algorithm:
        return type(self)()

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        declared = self.declare()
        if self.NAMES_PLACES:
            places = "AREAS" if any(each.name() == "AREAS" for each in declared) else "INPUT"
            declared.append(p.advanced(p.label_field(places)))
        for definition in declared:
            if isinstance(definition, QgsProcessingOutputDefinition):
                self.addOutput(definition)
            else:
                self.addParameter(definition)
        keywords = [d.name().lower() for d in self.parameterDefinitions() if not d.isDestination()]
        if reads_values(keywords) and "no_data" not in keywords:
            self.addParameter(no_data())

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        """We read tables that QGIS cannot. Of other files that it cannot, it says “not found”."""
        valid, problem = super().checkParameterValues(parameters, context)
        for definition in () if valid else self.parameterDefinitions():
            value = parameters.get(definition.name())
            is_file = definition.type() == "source" and isinstance(value, str) and isfile(value)
            if is_file and not definition.checkValueIsAcceptable(value, context):
                if not is_table_file(Path(str(value))):
                    return False, tr(unreadable_file(Path(str(value))))
                stand_in = QgsVectorLayer("None", "table", "memory")
                return self.checkParameterValues(
                    {**parameters, definition.name(): stand_in}, context
                )
        return valid, problem

    def prepareAlgorithm(self, parameters: Any, context: Any, feedback: Any) -> bool:
        with suppress(ImportError):  # The run meets it again, and explains it.
            load_own_shapely()
        return True

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> dict[str, Any]:
        keep_thread_state()
        try:
            prepare_libraries()
            from .run import Run

            with Run(self, parameters, context, feedback or QgsProcessingFeedback()) as run:
                return self.execute(run)
        except Cancelled:
            return {}
        except InputError as error:
            problem = error.message
        except MemoryError:
            problem = msg(
                "The computer ran out of memory. Use fewer features, neighbours or variables."
            )
        except ImportError as error:
            problem = msg(
                "A Python library is installed but does not load ({reason}). Update or reinstall "
                "it, and restart QGIS.",
                reason=str(error),
            )
        # Raised outside the handlers, so that the log shows the message without a traceback.
        raise QgsProcessingException(tr(problem))
