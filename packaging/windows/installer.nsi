; Installs for one user, so it needs no administrator. bundle.py defines VERSION, WORK, OUTPUT and COMPRESSOR.

Target amd64-unicode
SetCompressor ${COMPRESSOR}
Name "ffsgui"
OutFile "${OUTPUT}"
BrandingText "ffsgui ${VERSION}"
RequestExecutionLevel user
ShowInstDetails nevershow
ShowUninstDetails nevershow
ManifestDPIAware true
ManifestSupportedOS Win10

!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\ffsgui"
!define FILE_TYPE "ffsgui.project"
!define PYTHON '"$INSTDIR\runtime\pythonw.exe"'

InstallDir "$LOCALAPPDATA\Programs\ffsgui"
InstallDirRegKey HKCU "${UNINSTALL_KEY}" "InstallLocation"

VIProductVersion "${VERSION}.0"
VIAddVersionKey /LANG=0 "ProductName" "ffsgui"
VIAddVersionKey /LANG=0 "FileDescription" "ffsgui setup"
VIAddVersionKey /LANG=0 "FileVersion" "${VERSION}"
VIAddVersionKey /LANG=0 "LegalCopyright" "MIT licence"

!include MUI2.nsh
!include LogicLib.nsh

!define MUI_ICON "${WORK}/ffsgui.ico"
!define MUI_UNICON "${WORK}/ffsgui.ico"
!define MUI_WELCOMEFINISHPAGE_BITMAP "${NSISDIR}/Contrib/Graphics/Wizard/nsis3-metro.bmp"
!define MUI_WELCOMEPAGE_TEXT "$(Welcome)"
!define MUI_FINISHPAGE_RUN "$INSTDIR\ffsgui.exe"
!define MUI_FINISHPAGE_NOREBOOTSUPPORT
!define MUI_UNCONFIRMPAGE_TEXT_TOP "$(FilesStay)"
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE SpanishInternational

!macro Text NAME ENGLISH SPANISH
    LangString ${NAME} ${LANG_ENGLISH} "${ENGLISH}"
    LangString ${NAME} ${LANG_SPANISHINTERNATIONAL} "${SPANISH}"
!macroend
!insertmacro Text Welcome \
    "This installs ffsgui ${VERSION} for you alone. It needs no administrator and no internet connection.$\n$\n\
    If another version is installed, it is replaced. Your projects and settings stay." \
    "Se instalará ffsgui ${VERSION} solo para usted. No necesita administrador ni conexión a internet.$\n$\n\
    Si hay otra versión instalada, se reemplaza. Sus proyectos y ajustes se conservan."
!insertmacro Text Preparing \
    "Preparing the search for this computer. It takes a minute or two." \
    "Preparando la búsqueda para este equipo. Tarda uno o dos minutos."
!insertmacro Text StillOpen \
    "ffsgui is open. Save your work, close it, and press Retry." \
    "ffsgui está abierto. Guarde su trabajo, ciérrelo y pulse Reintentar."
!insertmacro Text FilesStay \
    "ffsgui will be removed. Your projects and settings stay." \
    "Se quitará ffsgui. Sus proyectos y ajustes se conservan."
!insertmacro Text Project "ffsgui project" "Proyecto de ffsgui"

; Windows does not let a running program be opened for writing.
!macro WaitUntilClosed FILE
    ${DoWhile} ${FileExists} "${FILE}"
        ClearErrors
        FileOpen $0 "${FILE}" a
        ${IfNot} ${Errors}
            FileClose $0
            ${Break}
        ${EndIf}
        ${If} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(StillOpen)" /SD IDCANCEL IDCANCEL`
            SetErrorLevel 2
            Quit
        ${EndIf}
    ${Loop}
!macroend

; Only what the installer wrote, since the user may have saved projects in this folder.
!macro RemoveProgram
    ${If} ${FileExists} "$INSTDIR\runtime\Lib\site-packages\ffsgui\*.*"
        RMDir /r "$INSTDIR\runtime"
    ${EndIf}
    Delete "$INSTDIR\ffsgui.exe"
    Delete "$INSTDIR\Licences.txt"
    Delete "$INSTDIR\bin\ffsgui.exe"
    RMDir "$INSTDIR\bin"
!macroend

!macro AnnounceChanges
    System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)" ; file types
    SendMessage ${HWND_BROADCAST} ${WM_SETTINGCHANGE} 0 "STR:Environment" /TIMEOUT=1000
!macroend

Section
    !insertmacro WaitUntilClosed "$INSTDIR\ffsgui.exe"
    !insertmacro WaitUntilClosed "$INSTDIR\bin\ffsgui.exe"
    SetDetailsPrint none
    !insertmacro RemoveProgram
    SetOutPath "$INSTDIR"
    File /r "${WORK}/ffsgui/*"
    WriteUninstaller "$INSTDIR\uninstall.exe"
    CreateShortcut "$SMPROGRAMS\ffsgui.lnk" "$INSTDIR\ffsgui.exe"

    WriteRegStr HKCU "Software\Classes\.ffs" "" "${FILE_TYPE}"
    WriteRegStr HKCU "Software\Classes\${FILE_TYPE}" "" "$(Project)"
    WriteRegStr HKCU "Software\Classes\${FILE_TYPE}\DefaultIcon" "" "$INSTDIR\ffsgui.exe,0"
    WriteRegStr HKCU "Software\Classes\${FILE_TYPE}\shell\open\command" "" '"$INSTDIR\ffsgui.exe" "%1"'

    WriteRegStr HKCU "${UNINSTALL_KEY}" "DisplayName" "ffsgui"
    WriteRegStr HKCU "${UNINSTALL_KEY}" "DisplayVersion" "${VERSION}"
    WriteRegStr HKCU "${UNINSTALL_KEY}" "DisplayIcon" "$INSTDIR\ffsgui.exe"
    WriteRegStr HKCU "${UNINSTALL_KEY}" "InstallLocation" "$INSTDIR"
    WriteRegStr HKCU "${UNINSTALL_KEY}" "UninstallString" '"$INSTDIR\uninstall.exe"'
    WriteRegStr HKCU "${UNINSTALL_KEY}" "QuietUninstallString" '"$INSTDIR\uninstall.exe" /S'
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" "NoModify" 1
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" "NoRepair" 1
    SectionGetSize 0 $0
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" "EstimatedSize" $0

    ExecWait '${PYTHON} "$INSTDIR\runtime\user_path.py" add "$INSTDIR\bin"'
    !insertmacro AnnounceChanges

    ; If this fails, the program prepares the search at its first start.
    SetDetailsPrint both
    DetailPrint "$(Preparing)"
    SetDetailsPrint none
    ExecWait '${PYTHON} -c "from ffsgui.search.warm_up import warm_up; warm_up()"'
    SetDetailsPrint both
SectionEnd

Section Uninstall
    !insertmacro WaitUntilClosed "$INSTDIR\ffsgui.exe"
    !insertmacro WaitUntilClosed "$INSTDIR\bin\ffsgui.exe"
    ExecWait '${PYTHON} "$INSTDIR\runtime\user_path.py" remove "$INSTDIR\bin"'
    !insertmacro RemoveProgram
    Delete "$SMPROGRAMS\ffsgui.lnk"
    RMDir /r "$LOCALAPPDATA\ffsgui\ffsgui\Cache"

    ReadRegStr $0 HKCU "Software\Classes\.ffs" ""
    ${If} $0 == "${FILE_TYPE}"
        DeleteRegValue HKCU "Software\Classes\.ffs" ""
        DeleteRegKey /ifempty HKCU "Software\Classes\.ffs"
    ${EndIf}
    DeleteRegKey HKCU "Software\Classes\${FILE_TYPE}"
    DeleteRegKey HKCU "${UNINSTALL_KEY}"
    !insertmacro AnnounceChanges

    Delete "$INSTDIR\uninstall.exe"
    RMDir "$INSTDIR"
SectionEnd
