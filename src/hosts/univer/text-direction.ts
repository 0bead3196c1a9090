import { rightToLeft } from "../../language/direction";

/**
 * Univer draws every cell as a left-to-right line, which puts the parts of an Arabic sentence with a symbol in it in
 * the wrong order. Excel goes by the first letter. It is mended where the text is drawn, so no value holds the marks.
 */
export function drawRightToLeft(): void {
  const { prototype } = CanvasRenderingContext2D;
  const { fillText } = prototype;
  prototype.fillText = function (text, ...place): void {
    fillText.call(this, rightToLeft(String(text)), ...place);
  };
}
