namespace Burta.Fem.Sparse;

/// <summary>
/// The numbers of the factor, in pinned arrays, of which there are several because one cannot pass 16 GB.
/// Whoever holds a pointer must keep the store alive.
/// </summary>
internal sealed unsafe class PanelStore
{
    private const long ChunkLength = 1 << 26;

    private readonly List<double[]> chunks = [];
    private readonly double*[] blocks;

    public PanelStore(Panels panels)
    {
        blocks = new double*[panels.Count];
        for (int panel = 0; panel < panels.Count;)
        {
            int end = panel;
            long length = 0;
            while (end < panels.Count && length < ChunkLength)
            {
                length += Length(panels, end++);
            }

            // Left uncleared, so that each page is first touched by the thread that fills it.
            chunks.Add(GC.AllocateUninitializedArray<double>(checked((int)length), pinned: true));
            fixed (double* chunk = chunks[^1])
            {
                for (double* block = chunk; panel < end; block += Length(panels, panel++))
                {
                    blocks[panel] = block;
                }
            }
        }
    }

    public double* this[int panel] => blocks[panel];

    /// <summary>A strip may overhang the last row, and must not touch a panel that another thread has.</summary>
    public static long Length(Panels panels, int panel) => (long)panels.Width(panel) * panels.Height(panel) + Kernel.MaxStrip;
}
