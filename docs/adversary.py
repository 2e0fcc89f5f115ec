"""A boxwise adversary in Python: two unit squares, and then whatever suits their box least."""

# @boxwise objective=perimeter

boxes: list[tuple[float, float, float, float]] = []


def send(w: float, h: float, reason: str) -> tuple[float, float]:
    """Sends a piece, and returns the width and height of the box once it is placed."""
    print(w, h, "#", reason, flush=True)
    words = input().split()
    x, y = float(words[0]), float(words[1])
    if "r" in words:
        w, h = h, w
    boxes.append((x, y, x + w, y + h))
    left, bottom, right, top = zip(*boxes)
    return max(right) - min(left), max(top) - min(bottom)


send(1, 1, "The first square can go anywhere.")
width, height = send(1, 1, "The second square makes the box wide or tall.")
if width > height:
    send(0.001, 2, "The box is wide, so a standing sliver makes it tall too.")
else:
    send(2, 0.001, "The box is tall, so a lying sliver makes it wide too.")
