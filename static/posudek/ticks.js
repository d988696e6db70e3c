// A button with data-ticks="name" ticks every box of that name, or clears them if all are ticked.
for (const button of document.querySelectorAll("[data-ticks]")) {
  button.addEventListener("click", () => {
    const boxes = [...document.getElementsByName(button.dataset.ticks)];
    const ticked = !boxes.every((box) => box.checked);
    for (const box of boxes) box.checked = ticked;
  });
}
