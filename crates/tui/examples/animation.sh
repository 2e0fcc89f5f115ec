#!/bin/bash
# Makes the README's animation: the demo and the first challenge, played in a real xterm. It takes
# a picture after each group of keys, so a slow machine makes the same animation as a fast one.
# It needs Debian's xterm, xvfb, xauth, xdotool, imagemagick, gifsicle and fonts-dejavu-core.
#
#   cargo build --release && xvfb-run -s '-screen 0 1600x1000x24' crates/tui/examples/animation.sh
#
# TUI names another program, and PAUSE the seconds that the screen gets to draw each picture.
set -euo pipefail
root=$(cd "$(dirname "$0")/../../.." && pwd)
program=${TUI:-$root/target/release/tui}
folder=$(mktemp -d)
cd "$folder"

# As a VT340, xterm shows Sixel graphics.
env -u TMUX -u NO_COLOR LC_ALL=C.UTF-8 xterm -ti vt340 -tn xterm-256color -geometry 114x30+0+0 \
    -fa 'DejaVu Sans Mono' -fs 10 -bg '#16181d' -fg '#e4e4e4' -b 8 \
    -e "$program" run --no-log --paused &
terminal=$!
trap 'kill $terminal; rm -r "$folder"' EXIT
window=$(xdotool search --sync --onlyvisible --pid $terminal | tail -1)
# With no window manager, keys go to the window under the pointer.
xdotool mousemove --window "$window" 2 2 sleep 3

frames=()
# Presses keys, and shows the result for so many hundredths of a second.
frame() {
    local delay=$1 file=${#frames[@]}.png
    shift
    xdotool key "$@" sleep "${PAUSE:-0.7}"
    import -window "$window" "$file"
    frames+=(-delay "$delay" "$file")
}

for _ in {1..19}; do
    frame 22 Right Right Right Right Right Right
done
frame 250 End
frame 300 P
frame 150 Return
# A line that wins, with a word for each piece.
for line in - Left,Right Left,Left,Left,Left,Up Left,Down,Right Left,Down \
    Left,Left,Left,Up,Left Left,Down,Right Up,Left; do
    for key in $(tr ',-' '  ' <<<"$line"); do
        frame 28 "$key"
    done
    frame 55 Return
done
frame 400 Escape

# With one palette for all frames, each need hold only what has changed.
convert "${frames[@]}" +repage +dither +remap -layers optimize -loop 0 large.gif
gifsicle -O3 --colors 64 large.gif -o "$root/docs/screen.gif"
