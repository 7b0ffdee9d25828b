using Trame.Generator.Tests.Harness;

namespace Trame.Generator.Tests;

/// <summary>Oneofs, bytes and streams of frames, as a user writes them in C#.</summary>
public sealed class NaturalUseTests
{
    private const string Spec = """
        frame Order [from = host] { "O"; oneof body { "V" digits(2) volts; "R" bytes(2) raw; } digits(1) unit; }
        frame Level [from = device] { "L"; digits(2) percent; CR; }
        frame Alarm [from = device] { "A!" CR; }
        message Clashing { oneof { "N" digits(1) none; "W" digits(1) which; "F" digits(1) from_none; "A" digits(1) alternative; } }
        """;

    private const string User = """
        using System.Collections.Generic;
        using Test;
        using Trame;
        using Trame.Descriptors;
        using Trame.Framing;

        internal static class User
        {
            public static byte[] Built() => Order.FromRaw([0x31, 0x32], unit: 7).Encode();

            public static string Printed() => Order.Decode("OV127"u8).ToString();

            public static string Switched() => Order.Decode("OV127"u8).WhichBody() switch
            {
                Order.BodyAlternative.Volts => "volts",
                _ => "other",
            };

            public static string Ended() => $"{Level.TryDecode("L4"u8, false, out _).Status} {Level.TryDecode("L4"u8, isFinal: true, out _)}";

            public static string Streamed()
            {
                FrameScanner<IMessage> scanner = FrameScanner.Create(TestProtocol.Descriptor.CreateDecoder(Sender.Device));
                scanner.Append("L42\rOV127\rA!\r"u8);
                var seen = new List<string>();
                while (scanner.TryRead(out FrameEvent<IMessage> next))
                {
                    seen.Add(next.Frame switch { Level level => $"{level.Percent} %", Alarm => "alarm", _ => "noise" });
                }

                return string.Join(", ", seen);
            }
        }
        """;

    private static readonly Compiled Program = Generated.From(Spec).Compile(User);

    [Fact]
    public void A_message_is_built_from_one_alternative_and_bytes_from_a_collection_expression() =>
        Assert.Equal("OR127"u8.ToArray(), Program.Call<byte[]>("Built"));

    [Theory]
    [InlineData("Printed", "Order { Volts = 12, Unit = 7 }")]
    [InlineData("Switched", "volts")]
    [InlineData("Ended", "NeedMoreData at offset 2, percent: expected 2 digits, found the end of the data")]
    [InlineData("Streamed", "42 %, noise, alarm")]
    public void It_gives(string method, string expected) => Assert.Equal(expected, Program.Call<string>(method));
}
