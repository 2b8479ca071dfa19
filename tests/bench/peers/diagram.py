"""Draws 50 lines at 800 by 600, saves them and compares them with a reference, as a grader built on
matplotlib would. Given a count, it does so that many times, and prints the seconds that each took."""
import os
import sys
import time

import matplotlib

matplotlib.use("Agg")
from matplotlib import pyplot  # noqa: E402
from matplotlib.testing.compare import compare_images  # noqa: E402


def draw(path):
    figure = pyplot.figure(figsize=(8, 6), dpi=100)
    axes = figure.add_axes([0, 0, 1, 1])
    axes.axis("off")
    for i in range(50):
        axes.plot([0, i], [50 - i, 0], color="black")
    figure.savefig(path)
    pyplot.close(figure)


def grade():
    draw("answer.png")
    assert compare_images("reference.png", "answer.png", tol=1) is None


if not os.path.exists("reference.png"):
    draw("reference.png")
grade()
if len(sys.argv) > 1:
    start, count = time.perf_counter(), int(sys.argv[1])
    for _ in range(count):
        grade()
    print((time.perf_counter() - start) / count)
