namespace ColorStrings;

/// <summary>Finds the entry of xterm's palette at the least distance in RGB.</summary>
internal static class NearestColor
{
    private const int LastGreyStep = 23;

    public static AnsiColor Basic(AnsiColor rgb)
    {
        var (nearest, least) = (AnsiColor.Black, int.MaxValue);
        for (int index = 0; index < AnsiColor.BasicCount; index++)
        {
            var candidate = AnsiColor.FromBasic(index);
            int distance = Distance(rgb, Palette.Xterm.ToRgb(candidate));
            if (distance < least)
                (nearest, least) = (candidate, distance);
        }
        return nearest;
    }

    // Entries below 16 are left out because themes redefine them.
    public static AnsiColor Indexed(AnsiColor rgb)
    {
        var (red, green, blue) = rgb.Components;
        var cube = AnsiColor.FromCube(CubeStep(red), CubeStep(green), CubeStep(blue));

        // Greys are 8, 18, 28 and so on, and the nearest is the one nearest the mean.
        var grey = AnsiColor.FromIndex(Palette.FirstGrey + Math.Clamp((red + green + blue - 3 * 3) / (3 * 10), 0, LastGreyStep));
        return Distance(rgb, Palette.FixedEntry(grey.Value)) < Distance(rgb, Palette.FixedEntry(cube.Value)) ? grey : cube;
    }

    private static int CubeStep(int component)
    {
        var levels = Palette.CubeLevels;
        int step = 0;
        while (step + 1 < levels.Length && 2 * component > levels[step] + levels[step + 1])
            step++;
        return step;
    }

    private static int Distance(AnsiColor one, AnsiColor other)
    {
        var (a, b) = (one.Components, other.Components);
        return Square(a.Red - b.Red) + Square(a.Green - b.Green) + Square(a.Blue - b.Blue);

        static int Square(int value) => value * value;
    }
}
