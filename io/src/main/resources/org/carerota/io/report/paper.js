// Fits each person's page on one sheet of paper: by leaving out its picture, and then by smaller print.

// What A4 and Letter both have room for within the margins, in CSS pixels.
const PAPER = {width: 700, height: 950};
const SMALLEST_PRINT = 0.7;

/** A browser tells nothing of its printed layout, so the styles for print are applied for a moment. */
function onPaper(measure) {
  const {media} = [...document.styleSheets[0].cssRules].find(rule => rule.media?.mediaText === 'print');
  const {style} = document.getElementById('view');
  media.mediaText = 'all';
  style.width = `${PAPER.width}px`;
  const measured = measure();
  media.mediaText = 'print';
  style.width = '';
  return measured;
}

addEventListener('beforeprint', () => {
  const sheets = [...document.querySelectorAll('.sheet:not(.crowded)')];
  const heights = onPaper(() => sheets.map(sheet => [sheet.offsetHeight, sheet.querySelector('.picture')?.offsetHeight ?? 0]));
  sheets.forEach((sheet, index) => {
    const [whole, picture] = heights[index];
    const zoom = Math.min(1, PAPER.height / (whole - picture));
    if (whole > PAPER.height && zoom >= SMALLEST_PRINT) {
      sheet.classList.add('crowded');
      sheet.style.setProperty('--zoom', zoom);
    }
  });
});
