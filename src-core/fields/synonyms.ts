/**
 * What engineers commonly write for a key, in lower case and without a unit. A field's label counts too, and
 * need not be listed. A synonym is only ever suggested, never read as the key.
 */
export const SYNONYMS: Record<string, string | undefined> = {
  layout: 'array geometry antennas positions',
  count: 'n number elements dishes size nants',
  spacingM: 'baseline separation distance pitch',
  diameterM: 'dish dishsize aperture',
  eastM: 'x e',
  northM: 'y n',
  upM: 'z u height altitude',
  source: 'target spacecraft satellite',
  carrierHz: 'frequency freq f fc rf band wavelength lambda',
  elevationDeg: 'el alt altitude elevationangle zenith zenithangle zenithdistance za',
  azimuthDeg: 'az azimuthangle bearing',
  atmosphere: 'troposphere weather turbulence',
  model: 'kind type',
  strength: 'c cn cn2 cnsquared structureconstant turbulence',
  heightM: 'h thickness layerthickness scaleheight',
  outerScaleM: 'l l0',
  windSpeedMps: 'wind v velocity windvelocity',
  windFromDeg: 'winddirection winddir windazimuth direction',
  sampleRateHz: 'fs rate samplingrate samplingfrequency symbolrate baud baudrate',
  snrDb: 'esn0 esno signaltonoise signaltonoiseratio',
  interferers: 'interference jammers rfi',
  combiners: 'algorithm algorithms beamformer beamformers',
  kind: 'type shape algorithm method',
  label: 'name title',
  name: 'title label',
  window: 'integration integrationtime averaging averagingtime',
  updateEvery: 'updaterate updateperiod interval',
  latency: 'delay lag loopdelay deadtime',
  loopGain: 'gain g damping',
  step: 'mu stepsize',
  rollOff: 'alpha beta excessbandwidth',
  samples: 'duration length time symbols',
  realizations: 'trials runs iterations repeats montecarlo',
  vary: 'sweep parameters axes',
  scenario: 'base',
  parameter: 'key path field variable name',
  from: 'start min first',
  to: 'stop end max last',
  steps: 'count points n',
};

/** Where a synonym is another quantity, so that to rename the key alone would give a wrong result. */
export const CONVERSIONS: { key: string; typed: RegExp; advice: string }[] = [
  { key: 'elevationDeg', typed: /^z/, advice: 'Elevation is 90° minus the zenith angle' },
  { key: 'strength', typed: /^cn(2|squared)/, advice: 'It is C, the square root of Cn²' },
  { key: 'carrierHz', typed: /^(wavel|lambda)/, advice: 'It is the speed of light over the wavelength' },
  { key: 'windFromDeg', typed: /dir|azimuth|to/, advice: 'It is where the wind blows from' },
  { key: 'updateEvery', typed: /rate/, advice: 'It is the interval between updates' },
];
