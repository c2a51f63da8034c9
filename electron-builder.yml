appId: org.phaseup.desktop
productName: PhaseUp
artifactName: PhaseUp-${version}-${os}-${arch}.${ext}
publish: null

directories:
  output: release
  buildResources: resources

extraMetadata:
  desktopName: phaseup-desktop.desktop
  # A deb must name a home page and a maintainer's address. Replace both if you distribute it.
  homepage: https://phaseup.invalid

# Everything but the SQLite addon is already in the bundles. Each system below keeps its own addon, since
# the macro for the platform names the machine that builds. Those lists start with a file to keep, because a
# list of exclusions alone would take in the whole project.
files:
  - dist/main/**
  - dist/renderer/**
  - resources/icon.png
  - LICENSE
  - '!dist/main/cli*.js'
  - '!**/.inputs'
  - '!node_modules/!(better-sqlite3){,/**}'
  - '!node_modules/better-sqlite3/{deps,src,node_modules}{,/**}'

# The addon uses Node-API and comes prebuilt. The system can load it only from a real file.
npmRebuild: false
asarUnpack: '**/*.node'

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  loadBrowserProcessSpecificV8Snapshot: false
  # The window holds no cookies, and on macOS this fuse makes an unsigned app ask for the Keychain.
  enableCookieEncryption: false
  # Apple silicon runs no binary whose signature the fuses have broken.
  resetAdHocDarwinSignature: true

fileAssociations:
  - ext: phaseup
    name: PhaseUp.Runs
    description: PhaseUp runs
    mimeType: application/x-phaseup
    role: Viewer
    rank: Owner

# The default AppImage runtime needs libfuse2, which Ubuntu 22.04 and later lack. This one is static.
toolsets:
  appimage: 1.0.3

linux:
  files:
    - package.json
    - '!node_modules/better-sqlite3/prebuilds/!(linux-${arch}).node'
  target: [AppImage, deb]
  # `phaseup` is the command line.
  executableName: phaseup-desktop
  syncDesktopName: true
  category: Science
  synopsis: Antenna array combining under atmospheric phase
  maintainer: The PhaseUp contributors <maintainers@phaseup.invalid>

# By default its menu entry would turn the sandbox off.
appImage:
  executableArgs: []

win:
  files:
    - package.json
    - '!node_modules/better-sqlite3/prebuilds/!(win32-${arch}).node'
  target: nsis

nsis:
  oneClick: false
  allowToChangeInstallationDirectory: true

mac:
  files:
    - package.json
    - '!node_modules/better-sqlite3/prebuilds/!(darwin-${arch}).node'
  target: dmg
  category: public.app-category.education
