using System.CommandLine;
using Trame.Cli.Errors;
using Trame.Cli.Input;
using Trame.Cli.Output;
using Trame.Cli.Specs;
using Trame.Commands;
using Trame.Conformance.Formats;
using Trame.Descriptors;
using Trame.Framing;
using Trame.Links;

namespace Trame.Cli.Commands;

internal sealed class DecodeCommand : ToolCommand
{
    private const int LongestMessage = 16 * 1024 * 1024;

    private readonly Argument<string> _spec = SpecArgument();
    private readonly Argument<string> _file = new("FILE")
    {
        Description = "The capture. By default, standard input.",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly Option<string> _as = new("--as")
    {
        Description = "Reads only this frame, or all the input as this message.",
        HelpName = "TYPE",
    };
    private readonly Option<bool> _hex = new("--hex")
    {
        Description = "The input is text: hex digits, or the output of hexdump -C or xxd.",
    };
    private readonly Option<bool> _json = new("--json")
    {
        Description = "Prints a line of JSON for each frame, and for each stretch that is none.",
    };
    private readonly Option<string> _parity = new Option<string>("--parity")
    {
        Description = "Bit 7 of each byte is this parity: check it, and take it off.",
    }.AcceptOnlyFromAmong(SoftwareParity.Even.Word(), SoftwareParity.Odd.Word());

    public DecodeCommand()
        : base("decode", "Prints the frames of a capture.") => AddAll(_spec, _file, _as, _hex, _json, _parity);

    protected override Task<ExitCode> RunAsync(ParseResult parsed, CancellationToken cancellationToken)
    {
        Protocol protocol = SpecLoader.Load(parsed.GetRequiredValue(_spec));
        List<TypeDescriptor> types = parsed.GetValue(_as) is { } name
            ? [SpecLoader.TypeOf(protocol, name)]
            : [.. protocol.Descriptor.Types.Where(type => type.IsFrame)];
        if (types.Count == 0)
        {
            throw ToolException.Usage($"{protocol.Descriptor.Name} has no frame. Say which message the input is, with --as.");
        }

        SoftwareParity? parity = Keywords.Parse<SoftwareParity>(parsed.GetValue(_parity));
        using var capture = new Capture(parsed.GetValue(_file), parsed.GetValue(_hex), parity);
        using var printer = new FramePrinter(parsed.GetValue(_json), protocol) { IsBinary = TypeDescriptor.AreBinary(types) };
        if (types is [{ IsFrame: false } message])
        {
            DecodeMessage(message, capture, printer);
        }
        else
        {
            var frames = new FrameSet(types, protocol.Descriptor.Fill)
            {
                ChecksParity = parity is not null,
                Outcomes = DeviceOutput.Of(protocol.Descriptor).Outcomes,
            };
            DecodeFrames(frames, capture, printer);
        }

        printer.Flush();
        if (printer.Frames == 0 && capture.Hint is { } hint)
        {
            Terminal.Complain(hint);
        }

        if (printer.Errors > 0 && types.Find(type => type.Traits.EndsInSilence) is { } burst)
        {
            Terminal.Complain($"Only a silence ends {burst.Name}, and this capture shows none. Decode one frame at a time.");
        }
        return Task.FromResult(printer.Errors == 0 ? ExitCode.Success : ExitCode.Failure);
    }

    private static void DecodeFrames(FrameSet frames, Capture capture, FramePrinter printer)
    {
        FrameScanner<MessageValue> scanner = FrameScanner.Create(frames);
        while (!frames.IsFinal)
        {
            ReadOnlySpan<byte> bytes = capture.Read();
            scanner.Append(bytes);
            if (bytes.IsEmpty)
            {
                frames.IsFinal = true;
                scanner.Flush();
            }

            while (scanner.TryRead(out FrameEvent<MessageValue> next))
            {
                printer.Print(next);
            }

            // A live stream shows each frame as it comes.
            printer.Flush();
        }
    }

    private static void DecodeMessage(TypeDescriptor type, Capture capture, FramePrinter printer)
    {
        using var whole = new MemoryStream();

        // A little more than the longest message is enough to show that the input is none.
        while (whole.Length <= Math.Min(type.MaxLength, LongestMessage))
        {
            ReadOnlySpan<byte> bytes = capture.Read();
            if (bytes.IsEmpty)
            {
                break;
            }

            whole.Write(bytes);
        }

        if (whole.Length > LongestMessage)
        {
            throw new ToolException(ExitCode.Failure, $"A message of over {LongestMessage} bytes is not decoded.");
        }

        DecodeResult result = type.TryDecodeWhole(whole.ToArray(), out MessageValue? value);
        printer.Print(value, result, whole.Length);
    }
}
