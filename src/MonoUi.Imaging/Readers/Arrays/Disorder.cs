namespace MonoUi.Imaging.Readers.Arrays;

/// <summary>Tells a picture from its bytes in the wrong layout, which tear its shapes apart.</summary>
internal static class Disorder
{
    /// <summary>
    /// The bits that it takes to list the picture's blocks of 2x2 dots. Unlike a count of edges, this is low for dithering too.
    /// </summary>
    public static double Of(Raster picture)
    {
        var (width, height) = (picture.Size.Width, picture.Size.Height);

        // The picture lies on whichever shade its rim mostly has, so ink that is cut off at an edge counts against it.
        var rim = picture.Row(0).Count(byte.MaxValue) + picture.Row(height - 1).Count(byte.MaxValue);
        for (var y = 0; y < height; y++)
        {
            rim += (picture.Row(y)[0] & 1) + (picture.Row(y)[^1] & 1);
        }

        var ground = rim > width + height ? 1 : 0;
        var counts = new int[16];
        for (var y = 0; y <= height; y++)
        {
            var block = ground * 0b1111;
            for (var x = 0; x <= width; x++)
            {
                block = ((block & 0b11) << 2) | (Dot(x, y - 1) << 1) | Dot(x, y);
                counts[block]++;
            }
        }

        double total = counts.Sum();
        return counts.Where(count => count > 0).Order().Sum(count => count * Math.Log2(total / count));

        int Dot(int x, int y) => x < width && y >= 0 && y < height ? picture.Ink[(y * width) + x] & 1 : ground;
    }
}
