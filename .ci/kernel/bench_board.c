// SPDX-License-Identifier: MIT
/*
 * A board for a virtual machine: a GPIO chip that passes for a Raspberry Pi 4's, with an SPI and an I2C controller on the Pi's
 * pins. Everything between these wires and MonoUi (gpiolib, its character device, spidev, i2c-dev) is the kernel's own.
 *
 * /sys/kernel/debug/bench/log holds a record of every change of a wire, and of every ioctl on the GPIO character device.
 * /sys/kernel/debug/bench/control takes one command a write:
 *
 *   boot              Sets the pins as a Pi boots, and empties the log.
 *   mark N            Puts N in the log.
 *   drive PIN LEVEL   Drives a pin from outside, more weakly than an output: 0, 1, or 2 to let go.
 *   join PIN PIN ON   Closes (1) or opens (0) a switch between two pins.
 *   turn A B EDGES NS Turns an encoder clockwise, with that time between its edges. It returns at once.
 *   delay NS          Makes each GPIO ioctl take this much longer.
 */
#include <linux/debugfs.h>
#include <linux/gpio/driver.h>
#include <linux/hrtimer.h>
#include <linux/i2c.h>
#include <linux/irq.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/spi/spi.h>
#include <linux/tracepoint.h>
#include <linux/vmalloc.h>
#include <asm/unistd.h>

#define PINS 28
#define FLOATING 2
#define GPIO_IOCTL_TYPE 0xB4
#define MOST_RECORDS 2000000
#define BACKPACK_ADDRESS 0x27
#define OLED_ADDRESS 0x3C
#define I2C_HALF_PERIOD 5000

enum { SDA = 2, SCL = 3, CE0 = 8, MOSI = 10, SCLK = 11 };
enum { RESTING, DRIVEN, CALL, MARK };

struct record {
	u64 time;
	u16 kind, pin;
	u32 value;
};

static struct pin {
	bool is_output, output, pull, level, was_output;
	int outside;
	u32 joined;
} pins[PINS];

static DEFINE_RAW_SPINLOCK(lock);
static struct debugfs_blob_wrapper log_blob;
static struct gpio_chip chip;
static unsigned long watched;
static int call_delay;
static u8 backpack_port;

static struct {
	struct hrtimer timer;
	int a, b, done, edges, period;
	unsigned long unread;
} knob;

static void spin(u64 nanoseconds)
{
	u64 end = ktime_get_ns() + nanoseconds;

	while (ktime_get_ns() < end)
		;
}

static void append(int kind, int pin, int value)
{
	if (log_blob.size < MOST_RECORDS * sizeof(struct record)) {
		*(struct record *)(log_blob.data + log_blob.size) = (struct record){ ktime_get_ns(), kind, pin, value };
		log_blob.size += sizeof(struct record);
	}
}

static void note(int kind, int value)
{
	unsigned long flags;

	raw_spin_lock_irqsave(&lock, flags);
	append(kind, 0, value);
	raw_spin_unlock_irqrestore(&lock, flags);
}

static bool own_level(const struct pin *pin)
{
	return pin->is_output ? pin->output : pin->outside == FLOATING ? pin->pull : pin->outside;
}

/* Logs the wires that have changed and raises their interrupts. Where a switch joins two inputs, low wins. */
static void settle(void)
{
	unsigned long flags, edges = 0;
	int number, other;

	raw_spin_lock_irqsave(&lock, flags);
	for (number = 0; number < PINS; number++) {
		struct pin *pin = &pins[number];
		bool level = own_level(pin);

		for (other = 0; !pin->is_output && pin->joined >> other; other++)
			level &= !(pin->joined & BIT(other)) || own_level(&pins[other]);
		if (level != pin->level || pin->is_output != pin->was_output)
			append(pin->is_output ? DRIVEN : RESTING, number, level);
		edges |= level != pin->level ? BIT(number) : 0;
		pin->level = level;
		pin->was_output = pin->is_output;
	}
	raw_spin_unlock_irqrestore(&lock, flags);

	edges &= watched;
	for_each_set_bit(number, &edges, PINS)
		generic_handle_irq_safe(irq_find_mapping(chip.irq.domain, number));
}

static void drive(int number, bool level)
{
	pins[number].output = level;
	pins[number].is_output = true;
	settle();
}

/* Like a Pi 4's, the chip sets one pin at a time, so the pins of one call change one after another. */

static int pin_get(struct gpio_chip *gc, unsigned int number)
{
	bool level = pins[number].level;

	clear_bit(number, &knob.unread);
	return level;
}

static void pin_set(struct gpio_chip *gc, unsigned int number, int level)
{
	pins[number].output = level;
	settle();
}

static int pin_get_direction(struct gpio_chip *gc, unsigned int number)
{
	return pins[number].is_output ? GPIO_LINE_DIRECTION_OUT : GPIO_LINE_DIRECTION_IN;
}

static int pin_input(struct gpio_chip *gc, unsigned int number)
{
	pins[number].is_output = false;
	settle();
	return 0;
}

static int pin_output(struct gpio_chip *gc, unsigned int number, int level)
{
	drive(number, level);
	return 0;
}

/* A released pin becomes an input and keeps its pull, as under a mainline kernel: the harder case for a strobe. */
static void pin_free(struct gpio_chip *gc, unsigned int number)
{
	pin_input(gc, number);
}

static int pin_configure(struct gpio_chip *gc, unsigned int number, unsigned long config)
{
	enum pin_config_param parameter = pinconf_to_config_param(config);

	if (parameter != PIN_CONFIG_BIAS_PULL_UP && parameter != PIN_CONFIG_BIAS_PULL_DOWN)
		return -ENOTSUPP;
	pins[number].pull = parameter == PIN_CONFIG_BIAS_PULL_UP;
	settle();
	return 0;
}

static void interrupt_mask(struct irq_data *data)
{
	clear_bit(data->hwirq, &watched);
	gpiochip_disable_irq(&chip, data->hwirq);
}

static void interrupt_unmask(struct irq_data *data)
{
	gpiochip_enable_irq(&chip, data->hwirq);
	set_bit(data->hwirq, &watched);
}

/* GPIO 0 and 1 have no interrupts, like the pins of many port expanders. */
static int interrupt_set_type(struct irq_data *data, unsigned int type)
{
	return data->hwirq > 1 ? 0 : -EINVAL;
}

static const struct irq_chip interrupts = {
	.name = "bench",
	.irq_mask = interrupt_mask,
	.irq_unmask = interrupt_unmask,
	.irq_set_type = interrupt_set_type,
	.flags = IRQCHIP_IMMUTABLE | IRQCHIP_ONESHOT_SAFE,
	GPIOCHIP_IRQ_RESOURCE_HELPERS,
};

static struct gpio_chip chip = {
	.label = "pinctrl-bcm2711",
	.owner = THIS_MODULE,
	.base = -1,
	.ngpio = PINS,
	.get = pin_get,
	.set = pin_set,
	.get_direction = pin_get_direction,
	.direction_input = pin_input,
	.direction_output = pin_output,
	.free = pin_free,
	.set_config = pin_configure,
	.irq.handler = handle_simple_irq,
};

static void spi_select(struct spi_device *device, bool level)
{
	drive(SCLK, device->mode & SPI_CPOL);
	drive(CE0, level);
}

static int spi_send(struct spi_controller *controller, struct spi_device *device, struct spi_transfer *transfer)
{
	const u8 *bytes = transfer->tx_buf;
	bool idle = device->mode & SPI_CPOL, first_half = idle ^ !!(device->mode & SPI_CPHA);
	int half_period = DIV_ROUND_UP(500000000, transfer->speed_hz), bit;

	for (bit = 0; bit < 8 * transfer->len; bit++) {
		drive(SCLK, first_half);
		drive(MOSI, bytes[bit / 8] & (0x80 >> bit % 8));
		spin(half_period);
		drive(SCLK, !first_half);
		spin(half_period);
	}
	drive(SCLK, idle);
	return 0;
}

static void i2c_step(int number, bool level)
{
	drive(number, level);
	spin(number == SCL ? I2C_HALF_PERIOD : 0);
}

static void i2c_byte(u8 byte, bool is_acknowledged)
{
	int bits = byte << 1 | !is_acknowledged, bit;

	for (bit = 8; bit >= 0; bit--) {
		i2c_step(SCL, 0);
		i2c_step(SDA, bits & BIT(bit));
		i2c_step(SCL, 1);
	}
}

/* A PCF8574 and an OLED are on the bus. A read gives the last byte written, as a PCF8574 does. */
static int i2c_send(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	struct i2c_msg *message;
	int index;

	for (message = messages; message < messages + count; message++) {
		bool is_read = message->flags & I2C_M_RD;
		bool is_there = message->addr == BACKPACK_ADDRESS || message->addr == OLED_ADDRESS;

		i2c_step(SDA, 0);
		i2c_byte(message->addr << 1 | is_read, is_there);
		for (index = 0; is_there && index < message->len; index++) {
			if (is_read)
				message->buf[index] = backpack_port;
			backpack_port = message->buf[index];
			i2c_byte(backpack_port, !is_read || index + 1 < message->len);
		}
		i2c_step(SCL, 0);
		i2c_step(SDA, 0);
		i2c_step(SCL, 1);
		i2c_step(SDA, 1);
		if (!is_there)
			return -ENXIO;
	}
	return count;
}

static u32 i2c_abilities(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C;
}

static const struct i2c_algorithm i2c_wires = { .master_xfer = i2c_send, .functionality = i2c_abilities };
static struct i2c_adapter i2c = { .owner = THIS_MODULE, .name = "bench", .nr = 1, .algo = &i2c_wires };

/*
 * Clockwise from a detent: A closes, B closes, A opens, B opens. The host may stall this whole machine for longer than an edge
 * lasts, so each edge waits until the kernel's interrupt thread has read the one before. Nothing waits for MonoUi.
 */
static enum hrtimer_restart turn_knob(struct hrtimer *timer)
{
	int number = knob.done % 2 ? knob.b : knob.a;

	if (!(knob.unread & watched)) {
		knob.unread = BIT(number);
		pins[number].outside = knob.done++ % 4 < 2 ? 0 : FLOATING;
		settle();
	}
	hrtimer_set_expires(timer, ktime_add_ns(hrtimer_get_expires(timer), knob.period));
	if (hrtimer_expires_remaining(timer) < knob.period / 4)
		hrtimer_set_expires(timer, ktime_add_ns(ktime_get(), knob.period / 4));
	return knob.done < knob.edges ? HRTIMER_RESTART : HRTIMER_NORESTART;
}

static void boot(void)
{
	int number;

	hrtimer_cancel(&knob.timer);
	call_delay = 0;
	backpack_port = 0xFF;
	log_blob.size = 0;
	for (number = 0; number < PINS; number++) {
		pins[number] = (struct pin){ .pull = number <= 8, .level = number <= 8, .outside = FLOATING };
		append(RESTING, number, pins[number].level);
	}
}

static ssize_t control(struct file *file, const char __user *text, size_t length, loff_t *position)
{
	char line[64] = "";
	unsigned int a, b, c, d;

	if (length >= sizeof(line) || copy_from_user(line, text, length))
		return -EINVAL;
	if (sysfs_streq(line, "boot")) {
		boot();
	} else if (sscanf(line, "mark %u", &a) == 1) {
		note(MARK, a);
	} else if (sscanf(line, "delay %u", &a) == 1) {
		call_delay = a;
	} else if (sscanf(line, "drive %u %u", &a, &b) == 2 && a < PINS) {
		pins[a].outside = b;
	} else if (sscanf(line, "join %u %u %u", &a, &b, &c) == 3 && a < PINS && b < PINS) {
		pins[a].joined = (pins[a].joined & ~BIT(b)) | !!c << b;
		pins[b].joined = (pins[b].joined & ~BIT(a)) | !!c << a;
	} else if (sscanf(line, "turn %u %u %u %u", &a, &b, &c, &d) == 4 && a < PINS && b < PINS) {
		hrtimer_cancel(&knob.timer);
		knob.a = a, knob.b = b, knob.edges = c, knob.period = d, knob.done = 0, knob.unread = 0;
		hrtimer_start(&knob.timer, d, HRTIMER_MODE_REL);
	} else {
		return -EINVAL;
	}
	settle();
	return length;
}

static const struct file_operations control_file = { .owner = THIS_MODULE, .write = control };

static void on_system_call(void *data, struct pt_regs *registers, long number)
{
	if (number == __NR_ioctl && _IOC_TYPE(registers->si) == GPIO_IOCTL_TYPE) {
		note(CALL, 0);
		spin(call_delay);
	}
}

static void watch_system_calls(struct tracepoint *point, void *error)
{
	if (!strcmp(point->name, "sys_enter"))
		*(int *)error = tracepoint_probe_register(point, on_system_call, NULL);
}

/* The module lives until the machine is switched off, so nothing is undone. */
static int __init start(void)
{
	struct platform_device *board = platform_device_register_simple("bench", -1, NULL, 0);
	struct spi_controller *spi = __spi_alloc_controller(&board->dev, 0, false);
	struct spi_board_info device = { .modalias = "bk4" /* a name that spidev binds to */, .max_speed_hz = 50000000 };
	struct dentry *folder = debugfs_create_dir("bench", NULL);
	int error = -ENOENT;

	log_blob.data = vmalloc(MOST_RECORDS * sizeof(struct record));
	if (!log_blob.data || !spi)
		return -ENOMEM;
	hrtimer_init(&knob.timer, CLOCK_MONOTONIC, HRTIMER_MODE_REL);
	knob.timer.function = turn_knob;
	boot();
	debugfs_create_blob("log", 0444, folder, &log_blob);
	debugfs_create_file("control", 0200, folder, NULL, &control_file);
	for_each_kernel_tracepoint(watch_system_calls, &error);

	chip.parent = &board->dev;
	gpio_irq_chip_set_chip(&chip.irq, &interrupts);
	spi->bus_num = 0;
	spi->num_chipselect = 1;
	spi->mode_bits = SPI_CPOL | SPI_CPHA | SPI_CS_HIGH;
	spi->set_cs = spi_select;
	spi->transfer_one = spi_send;
	return error ?: gpiochip_add_data(&chip, NULL) ?: i2c_add_numbered_adapter(&i2c) ?: spi_register_controller(spi)
		?: spi_new_device(spi, &device) ? 0 : -ENODEV;
}

module_init(start);
MODULE_DESCRIPTION("Recording GPIO, SPI and I2C wires for MonoUi's kernel check");
MODULE_LICENSE("Dual MIT/GPL");
