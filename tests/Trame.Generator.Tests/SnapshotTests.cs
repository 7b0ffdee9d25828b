using System.Globalization;
using Trame.Generator.Tests.Harness;

namespace Trame.Generator.Tests;

/// <summary>The generated code as a user reads it.</summary>
public sealed class SnapshotTests
{
    private static readonly SpecFile Generique = new(
        "/specs/generique.trame",
        """
        syntax = "trame1";
        package generique;
        option csharp_namespace = "Trame.Specs.Generique";

        /// What the signs of a car park show.
        enum Display : char {
          FREE_PLACES = ' ';
          FULL = 'C';
          CLOSED = 'F';
          OFF = 'A';
          FORCED_MESSAGE = 'M';
        }

        frame Count [clause = "2.B"] {
          SOH;
          digits(2) controller;
          digits(2) car_park;
          GS;
          digits(1..4) free_places;
          GS;
          Display display;
          EOT;
        }

        example open_car_park [clause = "2.C"] {
          Count { controller: 1, car_park: 1, free_places: 1234, display: FREE_PLACES }
          wire SOH "0101" GS "1234" GS " " EOT;
        }
        """
    );

    [Fact]
    public void The_calls_that_users_rely_on_compile_and_run()
    {
        Compiled compiled = Generated
            .From(Generique)
            .Compile(
                """
                using Trame.Specs.Generique;

                static class User
                {
                    public static (byte[], bool, int, bool) Run()
                    {
                        System.Span<byte> buffer = stackalloc byte[Count.MaxLength];
                        System.ReadOnlySpan<byte> span = buffer;

                        var count = new Count(Controller: 1, CarPark: 1, FreePlaces: 1234, Display: Display.FreePlaces);
                        byte[] wire = count.Encode();
                        bool fits = count.TryEncode(buffer, out int written);
                        Count same = Count.Decode(wire);
                        if (Count.TryDecode(span, out Count value).IsSuccess) { }

                        return (wire, fits, written, same == count && value == count);
                    }

                    public static byte[] EncodeTooMany() => new Count(1, 1, 10_000, Display.Full).Encode();

                    public static object DecodeCut() => Count.Decode([1, 0x30]);
                }
                """
            );

        (byte[] wire, bool fits, int written, bool areEqual) = compiled.Call<(byte[], bool, int, bool)>("Run");

        Assert.Equal("\u00010101\u001D1234\u001D \u0004"u8, wire);
        Assert.Equal((true, 13, true), (fits, written, areEqual));
        Assert.Contains(
            "free_places: expected 0 to 9999, found 10000",
            Assert.Throws<EncodeException>(() => compiled.Call<object>("EncodeTooMany")).Message,
            StringComparison.Ordinal
        );
        Assert.Contains(
            "at offset 2, controller",
            Assert.Throws<DecodeException>(() => compiled.Call<object>("DecodeCut")).Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public Task Text_frame() => Snapshot(Generated.From(Generique).Code);

    [Fact]
    public Task Binary_frame() =>
        Snapshot(
            Generated
                .From(
                    """
                    frame Packet {
                      0x7E;
                      encoded escaped(0x7E = 0x7D 0x5E, 0x7D = 0x7D 0x5D) {
                        bits(u8) { bool urgent; uint(7) port; }
                        length u8 of values;
                        repeated(0..8) i16le values [scale = 1];
                        checksum crc(start..here, poly = 0x1021) as u16be;
                      }
                      let is_empty = size(values) == 0;
                    }
                    """
                )
                .Result.GeneratedSources[0]
                .SourceText.ToString()
        );

    [Fact]
    public Task Commands_and_rights() => Snapshot(Generated.From(CommandTests.Spec).FileEndingIn("-Protocol.g.cs"));

    [Fact]
    public Task Scenarios_and_routines() => Snapshot(Generated.From(OutputTests.Spec).FileEndingIn("-Cases.g.cs"));

    [Theory]
    [InlineData("tr-TR")]
    [InlineData("fr-FR")]
    [InlineData("sv-SE")]
    public void The_culture_changes_nothing(string culture)
    {
        SpecFile[] specs =
        [
            .. Repository.Find("tests/Trame.Generator.Tests/Features", "*.trame").Select(SpecFile.InRepository),
            SpecFile.Of(CommandTests.Spec),
        ];
        SpecFile wrong = SpecFile.Of("message Id { i8(scale = 1) id [min = -200]; DIGITS(2) x; }", "wrong");
        CultureInfo before = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
            Generated invariant = Generated.From([.. specs, wrong]);
            CultureInfo.CurrentCulture = new(culture);
            Generated local = Generated.From([.. specs, wrong]);

            Assert.Equal(invariant.Code, local.Code);
            Assert.Equal(invariant.Mistakes, local.Mistakes);
            CodecAssert.ExamplesHold(
                Generated.From(specs.Single(spec => spec.Path.EndsWith("numbers.trame", StringComparison.Ordinal))).Compile()
            );
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    private static SettingsTask Snapshot(string code) => Verify(code, extension: "cs").UseDirectory("Snapshots");
}
