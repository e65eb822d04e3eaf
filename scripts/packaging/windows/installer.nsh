; This folder is on every user's PATH already, so the installer need not edit the PATH.
!define FURLONG_COMMAND "$LOCALAPPDATA\Microsoft\WindowsApps\furlong.cmd"

!macro customInstall
  FileOpen $0 "${FURLONG_COMMAND}" w
  FileWrite $0 '@"$INSTDIR\bin\furlong.cmd" %*$\r$\n'
  FileClose $0
!macroend

!macro customUnInstall
  Delete "${FURLONG_COMMAND}"
!macroend
