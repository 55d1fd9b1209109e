type Size = { width: number; height: number };

class Frame {
  saved = '{"width":50,"height":20}';

  read(): Size {
    return JSON.parse(this.saved);
  }

  set size(next: Size) {
    this.saved = JSON.stringify(next);
  }

  get size(): Size {
    const frame = this;
    return {
      get width() {
        return frame.read().width;
      },
      set width(width) {
        frame.size = { ...frame.read(), width };
      },
      get height() {
        return frame.read().height;
      },
      set height(height) {
        frame.size = { ...frame.read(), height };
      },
    };
  }
}

const photo = new Frame();
const view = photo.size;
photo.size = { width: 50, height: 99 };
console.log(view.height);
view.width = 80;
console.log(photo.saved);
