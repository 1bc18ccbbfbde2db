export const CATEGORY_COLOURS = [
  'RED',
  'ORANGE',
  'YELLOW',
  'GREEN',
  'TEAL',
  'BLUE',
  'PURPLE',
  'PINK',
  'GREY',
] as const;
export type CategoryColour = (typeof CATEGORY_COLOURS)[number];

export const CATEGORY_ICONS = [
  'TAG',
  'CUTLERY',
  'BASKET',
  'CUP',
  'HOUSE',
  'KEY',
  'BOLT',
  'PHONE',
  'SOFA',
  'BUS',
  'CAR',
  'HEART',
  'TICKET',
  'GLASS',
  'SCREEN',
  'PLANE',
  'BAG',
  'SHIRT',
  'GIFT',
  'SHIELD',
  'COINS',
  'BRIEFCASE',
  'PERCENT',
  'BOOK',
  'PAW',
  'BABY',
  'TOOL',
] as const;
export type CategoryIcon = (typeof CATEGORY_ICONS)[number];

/** Names, and not colour values or pictures, so that each theme can draw its own. */
export interface Appearance {
  readonly colour: CategoryColour;
  readonly icon: CategoryIcon;
}
