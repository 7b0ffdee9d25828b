using static Trame.Testing.Devices.Slaves.SlaveFault;

namespace Trame.Testing.Devices.Slaves;

/// <summary>An answer going out block by block (clause 6). Each step gives what to send, which may be nothing.</summary>
internal sealed class BlockTransfer(Mode mode, Block[] blocks, SlaveBuild build)
{
    private int _current;

    public bool IsFinished => _current == blocks.Length - 1;

    public string Start()
    {
        if (build.Fault != DoesNotWaitForAcks)
        {
            return MoveTo(0);
        }

        _current = blocks.Length - 1;
        return string.Concat(blocks.Select(block => block.Wire));
    }

    public string Next() => MoveTo(_current + 1);

    public string Take(Acknowledgement acknowledgement)
    {
        bool isCurrent = acknowledgement.Block == blocks[_current].Number;
        bool isPrevious = _current > 0 && acknowledgement.Block == blocks[_current - 1].Number;
        if (acknowledgement.Mode != mode || !(isCurrent || isPrevious))
        {
            return "";
        }

        int named = isCurrent ? _current : _current - 1;
        return (build.Fault, acknowledgement.IsPositive) switch
        {
            (RepeatedAckSkipsABlock, true) or (NakBringsTheNextBlock, false) => Next(),
            (NakBringsTheNextBlockInTestMode, false) when mode == Mode.Test => Next(),
            (IgnoresARepeatedAck, true) when !isCurrent => "",
            (NakBringsTheFirstBlock, false) => MoveTo(0),
            (IgnoresNak, false) => "",
            _ when IsFinished && !build.RepeatsTheLastBlock => "",
            (_, true) => MoveTo(named + 1),
            (_, false) => MoveTo(named),
        };
    }

    private string MoveTo(int index)
    {
        if (index == blocks.Length)
        {
            return "";
        }

        _current = index;
        return blocks[index].Wire;
    }
}
