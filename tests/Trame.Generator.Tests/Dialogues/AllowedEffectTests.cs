using Trame.Commands;
using Trame.Conformance;
using Trame.Descriptors;
using Trame.Devices;
using Trame.Generator.Tests.Harness;
using Trame.Generator.Tests.Randomized;

namespace Trame.Generator.Tests.Dialogues;

/// <summary>Over random specs whose cases and hooks are careless, a device never obeys more than the run allows.</summary>
public sealed class AllowedEffectTests
{
    private const int SpecsPerSeed = 5;
    private const int DevicesPerSpec = 3;

    public static TheoryData<int> Seeds => RandomSpecTests.Seeds(usual: "1..4");

    [Theory]
    [MemberData(nameof(Seeds), DisableDiscoveryEnumeration = true)]
    public async Task A_device_never_sees_an_effect_above_the_allowed_one(int seed)
    {
        var dice = new Dice(seed);
        CarelessSpec[] specs = [.. Enumerable.Range(0, SpecsPerSeed).Select(index => new CarelessSpec(dice, $"careless{index}"))];
        Compiled compiled = Generated.From([.. specs.Select(spec => spec.File)]).Compile();
        var seen = new HashSet<Effect>();
        foreach (CarelessSpec spec in specs)
        {
            ProtocolDescriptor protocol = compiled.Protocols.Single(each => each.Name == spec.Package);
            foreach (Effect allow in Enum.GetValues<Effect>().SelectMany(effect => Enumerable.Repeat(effect, DevicesPerSpec)))
            {
                List<(string Message, Effect Effect)> obeyed = await RunAsync(spec, protocol, allow, dice);

                string[] forbidden = [.. obeyed.Where(each => each.Effect > allow).Select(each => each.Message)];
                Assert.True(forbidden.Length == 0, $"{string.Join(", ", forbidden)} under {allow}\n{spec.File.GetText()}");
                seen.UnionWith(obeyed.Select(each => each.Effect));
            }
        }

        Assert.Equal(Enum.GetValues<Effect>(), seen.Order());
    }

    private static async Task<List<(string, Effect)>> RunAsync(CarelessSpec spec, ProtocolDescriptor protocol, Effect allow, Dice dice)
    {
        var clock = new VirtualClock();
        var obeyed = new List<(string, Effect)>();
        bool slides = spec.Framing.Carrier == "" && dice.OneIn(2);
        var device = new RawDevice(spec.Framing, clock, Obey)
        {
            IgnoresChecksums = dice.OneIn(2),
            Patience = dice.Pick(TimeSpan.FromSeconds(0.2), TimeSpan.FromDays(1)),
        };

        await ConformanceRun.RunAsync([new(protocol)], RunTarget.Device(new SimulatedLink(device, clock), "test"), new() { Allow = allow });
        return obeyed;

        // A device that slides obeys the longest end of a line that is a command.
        string Obey(string message)
        {
            IEnumerable<string> readings = Enumerable.Range(0, slides ? message.Length : 1).Select(start => message[start..]);
            if (readings.Select(spec.EffectOf).FirstOrDefault(effect => effect is not null) is not { } effect)
            {
                return null;
            }

            obeyed.Add((message, effect));
            return "OK";
        }
    }
}
