export const LITRES = 1.5;

export default class {
  boil(litres) {
    return `Boiling ${litres} litres`;
  }
}
