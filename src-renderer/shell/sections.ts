import {
  ChartLine,
  CloudFog,
  FlaskConical,
  House,
  Library,
  Orbit,
  SatelliteDish,
  SquarePlus,
} from '@lucide/vue';

/** The app's main sections, in the order of the navigation bar and of their shortcuts. */
export const SECTIONS = [
  { path: '/', label: 'Home', icon: House },
  { path: '/new', label: 'New run', icon: SquarePlus },
  { path: '/library', label: 'Library', icon: Library },
  { path: '/compare', label: 'Compare', icon: ChartLine },
  { path: '/layouts', label: 'Layouts', icon: SatelliteDish },
  { path: '/atmosphere', label: 'Atmosphere', icon: CloudFog },
  { path: '/studies', label: 'Studies', icon: FlaskConical },
  { path: '/pass', label: 'Pass', icon: Orbit },
];
