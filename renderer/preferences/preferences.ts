import { create } from 'zustand';
import { clamp } from '../viewport/scroll-model';

interface Preferences {
  readonly theme: 'system' | 'light' | 'dark';
  /** A monospaced font. One that is not installed falls back on the bundled one. */
  readonly fontFamily: string;
  /** In pixels. Zooming changes it. */
  readonly fontSize: number;
  readonly tabWidth: number;
}

export const DEFAULT_PREFERENCES: Preferences = {
  theme: 'system',
  fontFamily: 'JetBrains Mono Variable',
  fontSize: 13,
  tabWidth: 8,
};

/** Smaller cannot be read, and larger leaves no room for text beside the gutter of a small window. */
const [MIN_FONT_SIZE, MAX_FONT_SIZE] = [8, 32];

export const usePreferences = create<Preferences>(() => DEFAULT_PREFERENCES);

export function zoomBy(steps: number): void {
  usePreferences.setState(({ fontSize }) => ({ fontSize: clamp(fontSize + steps, MIN_FONT_SIZE, MAX_FONT_SIZE) }));
}
