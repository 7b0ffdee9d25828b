using System.Buffers;
using System.Globalization;
using Trame.Descriptors;
using Trame.Devices;
using Trame.Framing;

namespace Trame.Specs.Generique;

/// <summary>A sign controller that keeps what each car park of each controller shows.</summary>
public sealed class SimulatedSign : ISimulator
{
    private readonly Dictionary<string, string> _shown = [];

    /// <inheritdoc/>
    public event Action<string>? Displayed;

    /// <summary>What a car park's signs show: a number, or a status as the spec names it. Null until a count has come.</summary>
    public string? Shown(int controller, int carPark) => Observe(NameOf(controller, carPark));

    /// <inheritdoc/>
    public string? Observe(string part) => _shown.GetValueOrDefault(part);

    /// <inheritdoc/>
    public IProcedure OpenPort() => new Port(this);

    private static string NameOf(int controller, int carPark) =>
        FormattableString.Invariant($"controller {controller:00}, car park {carPark:00}");

    private void Take(FrameEvent<Count> received)
    {
        if (!received.IsFrame)
        {
            Displayed?.Invoke($"ignored {received.Bytes}: {received.Error}");
            return;
        }

        Count count = received.Frame;
        string part = NameOf(count.Controller, count.CarPark);
        EnumMember status = GeneriqueDescriptors.DisplayEnum.Of((long)count.Display);
        _shown[part] = count.Display == Display.FreePlaces ? count.FreePlaces.ToString(CultureInfo.InvariantCulture) : status.Name;
        Displayed?.Invoke($"{part}: {_shown[part]}");
    }

    private sealed class Port(SimulatedSign sign) : IProcedure
    {
        private readonly FrameScanner<Count> _scanner = FrameScanner.Create<Count>();

        public TimeSpan? WakeIn => null;

        public void Receive(ReadOnlySpan<byte> bytes, IBufferWriter<byte> output)
        {
            _scanner.Append(bytes);
            TakeAll();
        }

        public void EndOfDatagram()
        {
            _scanner.Flush();
            TakeAll();
        }

        public void Wake(IBufferWriter<byte> output) { }

        private void TakeAll()
        {
            while (_scanner.TryRead(out FrameEvent<Count> received))
            {
                sign.Take(received);
            }
        }
    }
}
