using System;
using System.Linq;
using System.Runtime.CompilerServices;
using Scale;
using Signs;
using Trame;
using Trame.Commands;
using Trame.Conformance;
using Trame.Links;
using Trame.Serial;
using Trame.Specs;

// The codecs of the user's own spec.
var count = new Count(Controller: 1, CarPark: 1, FreePlaces: 1234, Display: Display.FreePlaces);
byte[] wire = count.Encode();
Check(wire.SequenceEqual("\u00010101\u001D1234\u001D \u0004"u8.ToArray()));
Check(count.TryEncode(new byte[Count.MaxLength], out int written) && written == wire.Length);
Check(Count.Decode(wire) == count);
Check(Count.TryDecode(wire, out Count value).IsSuccess && value == count);

// Its generated client, over a socket.
await using ILinkListener listener = Link.Listen("tcp://127.0.0.1:0");
await using ILink link = await Link.ConnectAsync(listener.Address);
await using ILink device = await listener.AcceptAsync();
var client = new ScaleClient(new FrameChannel(link, new Settings(ScaleProtocol.Descriptor), new() { Timeout = TimeSpan.FromMinutes(1) }));
var asked = client.ReadWeightAsync();
Check(await device.ReadAsync(new byte[16], TimeSpan.FromMinutes(1)) > 0);
await device.WriteAsync("W01250\r"u8.ToArray());
Check((await asked).Kilograms == 12.5m);

// In production, the codecs work as above, and the kit refuses a protocol that has lost its cases.
if (args is ["--without-cases"])
{
    Check(ScaleProtocol.Descriptor is { OmitsCases: true, Examples: [], Scenarios: [] });
    try
    {
        _ = new ConformanceSuite(ScaleProtocol.Descriptor);
        Check(false);
    }
    catch (ArgumentException refusal)
    {
        Check(refusal.Message.Contains("TrameIncludeCases", StringComparison.Ordinal));
    }

    Console.WriteLine("The consumer works without its cases.");
    return;
}

// A built-in spec, and the kit on both.
Check(Trame.Specs.Generique.Count.Decode(wire).FreePlaces == 1234);
Report report = await ConformanceRun.RunAsync([new(ScaleProtocol.Descriptor), new(BuiltInProtocols.Generique)], RunTarget.Simulators);
Check(report.Count(Verdict.Pass) > 0 && report.Count(Verdict.Fail) + report.Count(Verdict.Error) == 0);
Check(report.ToHtml().Contains("</html>", StringComparison.Ordinal) && report.ToJson().Contains("\"cases\"", StringComparison.Ordinal));

// Serial ports, as far as can be without one.
try
{
    await using ILink port = SerialLink.Open(Endpoint.Parse("serial:./no-such-port"));
    Check(false);
}
catch (LinkException missing)
{
    Check(missing.Message.Contains("no-such-port", StringComparison.Ordinal));
}

Console.WriteLine("The consumer works.");

static void Check(bool holds, [CallerArgumentExpression(nameof(holds))] string condition = "", [CallerLineNumber] int line = 0)
{
    if (!holds)
    {
        throw new InvalidOperationException($"Line {line} does not hold: {condition}");
    }
}
